// Tells apart the branches of an untagged union that take the same kind of JSON.
namespace Support;

using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;
using System.Text.Json;

// part: Branches, imports: System.Collections.Generic System.Linq System.Numerics
/// <summary>Chooses between branches by what it would cost to read a value as each.</summary>
internal static partial class Branches
{
    private const double Mistake = 1e12;

    private delegate double Rule(Node value);

    /// <summary>The first of the rules, which are given by index, under which the value costs least.</summary>
    public static int Choose(Utf8JsonReader reader, ReadOnlySpan<int> rules)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        var value = new Node(document.RootElement);
        var (best, least) = (rules[0], double.PositiveInfinity);
        foreach (var rule in rules)
        {
            var cost = Rules[rule](value);
            if (cost == 0) return rule;
            if (cost < least) (best, least) = (rule, cost);
        }
        return best;
    }

    private static Rule Anything() => _ => 0;

    private static Rule NullOr(int inner) => value => value.Json.ValueKind == JsonValueKind.Null ? 0 : Rules[inner](value);

    private static Rule Scalar(Func<JsonElement, bool> fits) => value => fits(value.Json) ? 0 : Mistake;

    private static Rule OneOf(HashSet<string> texts, double unknown) =>
        value => !IsString(value.Json, out var text) ? Mistake : texts.Contains(text) ? 0 : unknown;

    private static Rule ArrayOf(int item, int min = 0, int max = int.MaxValue, bool unique = false) =>
        value => value.Items is not { } items
            ? Mistake
            : items.Sum(Rules[item].Invoke) + Size(items.Length, min, max) + (unique && JsonEquality.HasRepeats(value.Json) ? Mistake : 0);

    private static Rule MapOf(int item, int min = 0, int max = int.MaxValue) =>
        value => value.Members is not { } members ? Mistake : members.Values.Sum(Rules[item].Invoke) + Size(members.Count, min, max);

    private static Rule ObjectOf((string Key, int Rule, double Missing)[] fields, double undeclared, int min = 0, int max = int.MaxValue) =>
        value => value.Members is not { } members
            ? Mistake
            : fields.Sum(field => members.TryGetValue(field.Key, out var member) ? Rules[field.Rule](member) : field.Missing)
                + undeclared * (members.Count - fields.Count(field => members.ContainsKey(field.Key)))
                + Size(members.Count, min, max);

    private static Rule Tagged(string key, Dictionary<string, int> variants, double unknown) =>
        value => value.Members?.GetValueOrDefault(key) is not { } member || !IsString(member.Json, out var tag)
            ? Mistake
            : variants.TryGetValue(tag, out var variant) ? Rules[variant](value) : unknown;

    // Without remembering each cost, time would be exponential in the depth of nested unions.
    private static Rule Untagged(int[] branches) =>
        value => value.Costs.TryGetValue(branches, out var cost)
            ? cost
            : value.Costs[branches] = branches.Select(branch => Rules[branch](value)).DefaultIfEmpty(Mistake).Min();

    private static double Size(int size, int min, int max) => size >= min && size <= max ? 0 : Mistake;

    private static bool IsString(JsonElement json, out string text)
    {
        text = json.ValueKind == JsonValueKind.String ? json.GetString()! : "";
        return json.ValueKind == JsonValueKind.String;
    }

    private static bool IsInteger<T>(JsonElement json, out T number)
        where T : struct, IBinaryInteger<T>
    {
        number = default;
        return json.ValueKind == JsonValueKind.Number
            && json.TryGetDecimal(out var exact)
            && ExactIntegers.TryNarrow(exact, json.GetDouble(), out number);
    }

    private static bool IsFloat<T>(JsonElement json)
        where T : IFloatingPoint<T> =>
        json.ValueKind == JsonValueKind.Number && json.TryGetDouble(out var number) && T.IsFinite(T.CreateTruncating(number));

    private sealed class Node(JsonElement json)
    {
        private Node[]? _items;
        private Dictionary<string, Node>? _members;
        private Dictionary<int[], double>? _costs;

        public JsonElement Json => json;

        public Dictionary<int[], double> Costs => _costs ??= [];

        public Node[]? Items =>
            json.ValueKind == JsonValueKind.Array ? _items ??= [.. json.EnumerateArray().Select(item => new Node(item))] : null;

        public Dictionary<string, Node>? Members
        {
            get
            {
                if (_members is not null || json.ValueKind != JsonValueKind.Object) return _members;
                _members = [];
                foreach (var member in json.EnumerateObject()) _members[member.Name] = new Node(member.Value);
                return _members;
            }
        }
    }
}
