// The string form and the equality of values.
namespace Support;

using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Text.Json;

// part: SchemaType, imports: System.Collections System.Collections.Generic System.Globalization System.Linq System.Runtime.CompilerServices
/// <summary>Gives a generated class its string form. A partial class can override that.</summary>
public abstract partial class SchemaType
{
    /// <summary>Null for a class that was written by hand.</summary>
    private protected virtual (string Name, object? Value)[]? ListMembers() => null;

    public override string ToString() =>
        ListMembers() is { } members
            ? $"{GetType().Name} {StringForm.Braces(members.Select(member => $"{member.Name} = {StringForm.Show(member.Value)}"))}"
            : GetType().ToString();
}

internal static class StringForm
{
    public static string Show(object? value)
    {
        // As in a record, a value that contains itself throws instead of ending the process.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return value switch
        {
            null => "null",
            string text => text,
            JsonElement json => json.GetRawText(),
            DateTimeOffset time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
            IDictionary map => Braces(map.Keys.Cast<object>().Select(key => $"[{key}] = {Show(map[key])}")),
            IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Show))}]",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
    }

    public static string Braces(IEnumerable<string> parts) =>
        string.Join(", ", parts) is { Length: > 0 } text ? $"{{ {text} }}" : "{ }";
}

// part: ValueHolder
/// <summary>A class that stands for the one value that it holds.</summary>
public abstract class ValueHolder : SchemaType
{
    public override string ToString() =>
        StringForm.Show(ListMembers()?.Select(member => member.Value).FirstOrDefault(value => value is not null));
}

// part: valueEquality
public abstract partial class SchemaType
{
    public static bool operator ==(SchemaType? left, SchemaType? right) => Equals(left, right);

    public static bool operator !=(SchemaType? left, SchemaType? right) => !Equals(left, right);

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj)
        || (obj?.GetType() == GetType()
            && ListMembers() is { } members
            && members.Zip(((SchemaType)obj).ListMembers()!).All(pair => Contents.Instance.Equals(pair.First.Value, pair.Second.Value)));

    public override int GetHashCode() =>
        ListMembers() is { } members ? Contents.Instance.GetHashCode(members.Select(member => member.Value)) : base.GetHashCode();

    /// <summary>Compares lists in order, dictionaries in any order, and JSON by what it means.</summary>
    private sealed class Contents : IEqualityComparer<object?>
    {
        public static readonly Contents Instance = new();

        public new bool Equals(object? left, object? right)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return (left, right) switch
            {
                (string, _) => left.Equals(right),
                (JsonElement one, JsonElement other) => JsonEquality.Instance.Equals(one, other),
                (IDictionary one, IDictionary other) => one.Count == other.Count
                    && one.Keys.Cast<object>().All(key => other.Contains(key) && Equals(one[key], other[key])),
                (IEnumerable one, IEnumerable other) => one.Cast<object?>().SequenceEqual(other.Cast<object?>(), this),
                _ => object.Equals(left, right),
            };
        }

        public int GetHashCode(object? value)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return value switch
            {
                string text => text.GetHashCode(),
                JsonElement json => JsonEquality.Instance.GetHashCode(json),
                IDictionary map => map.Keys.Cast<object>().Aggregate(0, (hash, key) => hash ^ HashCode.Combine(key, GetHashCode(map[key]))),
                IEnumerable items => items.Cast<object?>().Aggregate(0, (hash, item) => HashCode.Combine(hash, GetHashCode(item))),
                _ => value?.GetHashCode() ?? 0,
            };
        }
    }
}

// part: JsonEquality, imports: System.Collections.Generic System.Linq
/// <summary>Compares JSON by what it means: 1 equals 1.0, and the order of keys does not count.</summary>
internal sealed class JsonEquality : IEqualityComparer<JsonElement>
{
    public static readonly JsonEquality Instance = new();

    public static bool HasRepeats(JsonElement array) =>
        array.EnumerateArray().Distinct(Instance).Count() < array.GetArrayLength();

    public bool Equals(JsonElement left, JsonElement right) =>
        left.ValueKind == right.ValueKind && left.ValueKind switch
        {
            JsonValueKind.Number => ToDouble(left) == ToDouble(right) && ToInteger(left) is var one && ToInteger(right) is var other
                && (one is null || other is null || one == other),
            JsonValueKind.String => left.ValueEquals(right.GetString()),
            JsonValueKind.Array => left.EnumerateArray().SequenceEqual(right.EnumerateArray(), this),
            JsonValueKind.Object => ByKey(left) is var ones && ByKey(right) is var others && ones.Count == others.Count
                && ones.All(member => others.TryGetValue(member.Key, out var value) && Equals(member.Value, value)),
            _ => true,
        };

    public int GetHashCode(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Number => ToDouble(json).GetHashCode(),
        JsonValueKind.String => json.GetString()!.GetHashCode(),
        JsonValueKind.Array => json.EnumerateArray().Aggregate(0, (hash, item) => HashCode.Combine(hash, GetHashCode(item))),
        JsonValueKind.Object => ByKey(json).Aggregate(0, (hash, member) => hash ^ HashCode.Combine(member.Key, GetHashCode(member.Value))),
        var kind => (int)kind,
    };

    private static double ToDouble(JsonElement json) => json.TryGetDouble(out var number) ? number : double.PositiveInfinity;

    // Two 64-bit integers can round to the same double.
    private static decimal? ToInteger(JsonElement json) =>
        json.TryGetInt64(out var signed) ? signed : json.TryGetUInt64(out var unsigned) ? unsigned : null;

    private static Dictionary<string, JsonElement> ByKey(JsonElement json)
    {
        var members = new Dictionary<string, JsonElement>();
        foreach (var member in json.EnumerateObject()) members[member.Name] = member.Value;
        return members;
    }
}
