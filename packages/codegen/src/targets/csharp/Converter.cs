namespace Support;

using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

// part: Converter, imports: System System.Text.Json System.Text.Json.Serialization
/// <summary>Parses a value once, then checks it against the schema while decoding it.</summary>
public abstract class Converter<T> : JsonConverter<T>
{
    private protected delegate TValue Decoder<out TValue>(JsonElement json, JsonSerializerOptions options);

    private readonly Decoder<T> _decode;

    private protected Converter(Decoder<T> decode) => _decode = decode;

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        try
        {
            return _decode(document.RootElement, options);
        }
        catch (JsonException error)
        {
            // Inside someone else's type, the serializer fills in the path that leads here.
            var path = reader.CurrentDepth == 0 ? error.Path : null;
            throw new JsonException($"{error.Path ?? "$"}: {error.Message}", path, null, null, error.InnerException);
        }
    }

    // part: ReadAny
    private protected static object? ReadAny(JsonElement json, JsonSerializerOptions options) =>
        json.ValueKind == JsonValueKind.Null ? null : json.Clone();

    // part: ReadBoolean
    private protected static bool ReadBoolean(JsonElement json, JsonSerializerOptions options) =>
        json.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? json.GetBoolean()
            : throw Mismatch("a boolean", json);

    // part: ReadString
    private protected static string ReadString(JsonElement json, JsonSerializerOptions options) =>
        json.ValueKind == JsonValueKind.String
            ? Unescape(json, static text => text.GetString()!)
            : throw Mismatch("a string", json);

    // part: ReadInteger, imports: System.Numerics
    // Going through decimal admits 2.0 and 2e1, and is exact to 64 bits, but rounds 1e-30 to zero.
    private protected static TNumber ReadInteger<TNumber>(JsonElement json, JsonSerializerOptions options)
        where TNumber : IBinaryInteger<TNumber>, IMinMaxValue<TNumber> =>
        json.ValueKind == JsonValueKind.Number
        && json.TryGetDecimal(out var number)
        && decimal.IsInteger(number)
        && (number != 0 || json.GetDouble() == 0)
        && number >= decimal.CreateChecked(TNumber.MinValue)
        && number <= decimal.CreateChecked(TNumber.MaxValue)
            ? TNumber.CreateChecked(number)
            : throw Mismatch($"an integer from {TNumber.MinValue} to {TNumber.MaxValue}", json);

    // part: ReadQuoted, imports: System.Globalization System.Numerics
    private protected static TNumber ReadQuoted<TNumber>(JsonElement json, JsonSerializerOptions options)
        where TNumber : IBinaryInteger<TNumber>, IMinMaxValue<TNumber>
    {
        var text = ReadString(json, options);
        return TNumber.TryParse(text, CultureInfo.InvariantCulture, out var number)
            && number.ToString(null, CultureInfo.InvariantCulture) == text
                ? number
                : throw Mismatch($"the digits of an integer from {TNumber.MinValue} to {TNumber.MaxValue}", json);
    }

    // part: ReadFloat, imports: System.Numerics
    private protected static TNumber ReadFloat<TNumber>(JsonElement json, JsonSerializerOptions options)
        where TNumber : IFloatingPoint<TNumber> =>
        json.ValueKind == JsonValueKind.Number
        && json.TryGetDouble(out var number)
        && TNumber.IsFinite(TNumber.CreateTruncating(number))
            ? TNumber.CreateTruncating(number)
            : throw Mismatch($"a number in the range of {typeof(TNumber)}", json);

    // part: ReadTimestamp, imports: System.Globalization System.Text.RegularExpressions
    // DateTimeOffset has seven digits of fraction and no leap second, which reads as second 59.
    private protected static DateTimeOffset ReadTimestamp(JsonElement json, JsonSerializerOptions options)
    {
        const string Layout = @"^(\d{4}-\d\d-\d\dT\d\d:\d\d:)(\d\d)(?:(\.\d{1,7})\d*)?(Z|[+-]\d\d:\d\d)\z";
        const string Format = "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";
        var parts = Regex.Match(ReadString(json, options), Layout, RegexOptions.ECMAScript).Groups;
        var leap = parts[2].Value == "60";
        var text = $"{parts[1]}{(leap ? "59" : parts[2].Value)}{parts[3]}{parts[4]}";
        return DateTimeOffset.TryParseExact(text, Format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            && (!leap || time.UtcDateTime is { Hour: 23, Minute: 59 })
                ? time
                : throw Mismatch("an RFC 3339 timestamp that DateTimeOffset can hold", json);
    }

    // part: ReadCustom
    private protected static TValue ReadCustom<TValue>(JsonElement json, JsonSerializerOptions options) =>
        json.Deserialize<TValue>(options)!;

    // part: OrNull
    private protected static Decoder<TValue?> OrNull<TValue>(Decoder<TValue> decode)
        where TValue : class =>
        (json, options) => json.ValueKind == JsonValueKind.Null ? null : decode(json, options);

    // part: ValueOrNull
    private protected static Decoder<TValue?> ValueOrNull<TValue>(Decoder<TValue> decode)
        where TValue : struct =>
        (json, options) => json.ValueKind == JsonValueKind.Null ? null : decode(json, options);

    // part: ListOf, imports: System.Collections.Generic System.Linq
    private protected static Decoder<IList<TItem>> ListOf<TItem>(Decoder<TItem> decode) =>
        (json, options) => json.ValueKind == JsonValueKind.Array
            ? json.EnumerateArray().Select((item, index) => DecodeAt(index, item, decode, options)).ToList()
            : throw Mismatch("an array", json);

    // part: MapOf, imports: System.Linq
    private protected static Decoder<IDictionary<string, TItem>> MapOf<TItem>(Decoder<TItem> decode) =>
        (json, options) => ReadMembers(json)
            .ToDictionary(member => member.Key, member => DecodeAt(member.Key, member.Value, decode, options));

    // part: IntoContainer
    // A container that cannot be made from the decoded items is left to the serializer.
    private protected static Decoder<TContainer> IntoContainer<TContainer, TItems>(Decoder<object> decode) =>
        (json, options) =>
            json.ValueKind == JsonValueKind.Null || typeof(TItems).IsAssignableTo(typeof(TContainer))
                ? (TContainer)decode(json, options)
                : typeof(TContainer).GetConstructor([typeof(TItems)]) is { } constructor
                    ? (TContainer)constructor.Invoke([decode(json, options)])
                    : ReadCustom<TContainer>(json, options);

    // part: ReadMembers, imports: System.Collections.Generic
    private protected static Dictionary<string, JsonElement> ReadMembers(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object) throw Mismatch("an object", json);
        var members = new Dictionary<string, JsonElement>();
        foreach (var member in json.EnumerateObject())
        {
            members[Unescape(member, static property => property.Name)] = member.Value;
        }
        return members;
    }

    // part: Take
    // Removes the member, so that the undeclared ones are left over.
    private protected static TValue Take<TValue>(
        Dictionary<string, JsonElement> members, string key, Decoder<TValue> decode, JsonSerializerOptions options) =>
        members.Remove(key, out var json)
            ? DecodeAt(key, json, decode, options)
            : throw new JsonException($"Expected the key \"{key}\", found none.");

    // part: TakeTag
    private protected static void TakeTag(
        Dictionary<string, JsonElement> members, string key, string tag, JsonSerializerOptions options) =>
        Take(members, key, (json, _) => ReadString(json, options) == tag ? tag : throw Mismatch($"\"{tag}\"", json), options);

    // part: TakeRest, imports: System.Linq
    private protected static Dictionary<string, object?> TakeRest(
        Dictionary<string, JsonElement> members, JsonSerializerOptions options) =>
        members.ToDictionary(member => member.Key, member => ReadAny(member.Value, options));

    // part: RejectRest, imports: System.Linq
    private protected static void RejectRest(Dictionary<string, JsonElement> members)
    {
        if (members.Count == 0) return;
        throw Within(members.Keys.First(), new JsonException("Expected only declared keys, found this one."));
    }

    // part: UnknownTag
    private protected static JsonException UnknownTag(JsonElement json, string key, string expected) =>
        Within(key, Mismatch(expected, json.GetProperty(key)));

    // part: QuotedNumbers
    private protected static readonly JsonSerializerOptions QuotedNumbers =
        new() { NumberHandling = JsonNumberHandling.WriteAsString };

    // part: WriteMember
    private protected static void WriteMember<TValue>(
        Utf8JsonWriter writer, string key, TValue value, JsonSerializerOptions options)
    {
        writer.WritePropertyName(key);
        JsonSerializer.Serialize(writer, value, options);
    }

    // part: WriteRequired
    private protected static void WriteRequired<TValue>(
        Utf8JsonWriter writer, string key, TValue value, JsonSerializerOptions options) =>
        WriteMember(writer, key, value ?? throw Unset(key), options);

    // part: Unset
    private protected static JsonException Unset(string name) =>
        new($"Expected \"{name}\" of {typeof(T).Name} to be set, found null.");

    // part: Mismatch
    private protected static JsonException Mismatch(string expected, JsonElement json)
    {
        var found = json.ValueKind switch
        {
            JsonValueKind.Object => "an object",
            JsonValueKind.Array => "an array",
            _ => Unescape(json, static scalar => scalar.GetRawText()),
        };
        return new JsonException($"Expected {expected}, found {(found.Length > 60 ? found[..60] + "..." : found)}.");
    }

    // part: DecodeAt
    private static TValue DecodeAt<TStep, TValue>(
        TStep step, JsonElement json, Decoder<TValue> decode, JsonSerializerOptions options)
    {
        JsonException failure;
        try
        {
            return decode(json, options);
        }
        catch (JsonException error)
        {
            // Throwing from here would keep the stack of every level alive.
            failure = error;
        }
        throw Within(step, failure);
    }

    // part: Within, imports: System.Linq
    // Puts an index or a key in front of the error's path.
    private static JsonException Within<TStep>(TStep step, JsonException error)
    {
        var start = step switch
        {
            string key when key != "" && key.All(letter => char.IsLetterOrDigit(letter) || letter == '_') => $"$.{key}",
            string key => $"$['{key.Replace(@"\", @"\\").Replace("'", @"\'")}']",
            _ => $"$[{step}]",
        };
        return new JsonException(error.Message, start + error.Path?.TrimStart('$'), null, null, error.InnerException);
    }

    // part: Unescape
    private static string Unescape<TSource>(TSource source, Func<TSource, string> read)
    {
        try
        {
            return read(source);
        }
        catch (InvalidOperationException error)
        {
            throw new JsonException("Expected Unicode text, found a lone surrogate or invalid UTF-8.", error);
        }
    }

// part: endOfClass
}
