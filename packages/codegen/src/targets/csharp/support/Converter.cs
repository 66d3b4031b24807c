// The converters' base class. Its static members are what a generated converter calls by name.
// A decoder starts on the first token of its value, and leaves the reader on the last.
namespace Support;

using System;
using System.Buffers;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

// part: Converter, imports: System System.Text.Json System.Text.Json.Serialization
/// <summary>Decodes a type from the reader's tokens, checking it against the schema, and encodes it.</summary>
public abstract class Converter<T> : JsonConverter<T>
{
    private protected delegate TValue Decoder<out TValue>(ref Utf8JsonReader reader, JsonSerializerOptions options);

    private readonly Decoder<T> _decode;
    private readonly Action<Utf8JsonWriter, T, JsonSerializerOptions> _encode;

    private protected Converter(Decoder<T> decode, Action<Utf8JsonWriter, T, JsonSerializerOptions> encode) =>
        (_decode, _encode) = (decode, encode);

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var start = reader;
        try
        {
            return _decode(ref reader, options);
        }
        catch (JsonException error) when (error.LineNumber is null) // A syntax error has its place already.
        {
            throw ErrorPaths.Locate(error, start, reader.BytesConsumed);
        }
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        _encode(writer, value, options);

    // part: IsNull
    private protected static bool IsNull(ref Utf8JsonReader reader) => reader.TokenType == JsonTokenType.Null;

    // part: ReadAny
    private protected static object? ReadAny(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Null ? null : JsonElement.ParseValue(ref reader);

    // part: ReadBoolean
    private protected static bool ReadBoolean(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType is JsonTokenType.True or JsonTokenType.False
            ? reader.GetBoolean()
            : throw Mismatch("a boolean", ref reader);

    // part: ReadString
    private protected static string ReadString(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName
            ? UnicodeText.Get(ref reader)
            : throw Mismatch("a string", ref reader);

    // part: ReadInteger, imports: System.Numerics
    private protected static TNumber ReadInteger<TNumber>(ref Utf8JsonReader reader, JsonSerializerOptions options)
        where TNumber : struct, IBinaryInteger<TNumber>, IMinMaxValue<TNumber>
    {
        if (reader.TokenType == JsonTokenType.Number)
        {
            if (reader.TryGetInt64(out var whole)
                && whole >= long.CreateSaturating(TNumber.MinValue)
                && whole <= long.CreateSaturating(TNumber.MaxValue))
            {
                return TNumber.CreateTruncating(whole);
            }
            if (reader.TryGetDecimal(out var exact) && ExactIntegers.TryNarrow(exact, reader.GetDouble(), out TNumber number))
            {
                return number;
            }
        }
        throw Mismatch(ExactIntegers.Describe<TNumber>(), ref reader);
    }

    // part: ReadQuoted, imports: System.Numerics
    private protected static TNumber ReadQuoted<TNumber>(ref Utf8JsonReader reader, JsonSerializerOptions options)
        where TNumber : struct, IBinaryInteger<TNumber>, IMinMaxValue<TNumber> =>
        QuotedIntegers.TryParse(ReadString(ref reader, options), out TNumber number)
            ? number
            : throw Mismatch($"the digits of {ExactIntegers.Describe<TNumber>()}", ref reader);

    // part: ReadFloat, imports: System.Numerics
    private protected static TNumber ReadFloat<TNumber>(ref Utf8JsonReader reader, JsonSerializerOptions options)
        where TNumber : IFloatingPoint<TNumber> =>
        reader.TokenType == JsonTokenType.Number
        && reader.TryGetDouble(out var number)
        && TNumber.IsFinite(TNumber.CreateTruncating(number))
            ? TNumber.CreateTruncating(number)
            : throw Mismatch($"a number in the range of {typeof(TNumber)}", ref reader);

    // part: ReadTimestamp
    private protected static DateTimeOffset ReadTimestamp(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        // The reader's own parser is fast, but also takes a time that lacks seconds or an offset.
        var isComplete = reader is { TokenType: JsonTokenType.String, ValueIsEscaped: false, ValueSpan.Length: >= 20 }
            && reader.ValueSpan[16] == ':'
            && (reader.ValueSpan[19] != '.' || reader.ValueSpan[19..] is [_, >= (byte)'0' and <= (byte)'9', ..])
            && reader.ValueSpan is [.., (byte)'Z'] or [.., (byte)':', _, _];
        return (isComplete && reader.TryGetDateTimeOffset(out var time))
            || Rfc3339.TryParse(ReadString(ref reader, options), out time)
                ? time
                : throw Mismatch("an RFC 3339 timestamp that DateTimeOffset can hold", ref reader);
    }

    // part: ReadCustom, imports: System.Text.Json.Serialization.Metadata
    private protected static TValue ReadCustom<TValue>(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        using var lookahead = Lookahead.ForNewReader();
        try
        {
            return JsonSerializer.Deserialize(ref reader, (JsonTypeInfo<TValue>)options.GetTypeInfo(typeof(TValue)))!;
        }
        catch (JsonException error)
        {
            throw new JsonException(error.Message, error.Path, null, null, error.InnerException);
        }
    }

    // part: ReadDefault
    private protected static TValue ReadDefault<TValue>(
        ReadOnlySpan<byte> json, JsonSerializerOptions options, Decoder<TValue> decode)
    {
        using var lookahead = Lookahead.ForNewReader();
        var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = int.MaxValue });
        reader.Read();
        return decode(ref reader, options);
    }

    // part: ReadList, imports: System.Collections.Generic
    private protected static List<TItem> ReadList<TItem>(
        ref Utf8JsonReader reader, JsonSerializerOptions options, Decoder<TItem> decode)
    {
        if (reader.TokenType != JsonTokenType.StartArray) throw Mismatch("an array", ref reader);
        var items = new List<TItem>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(decode(ref reader, options));
        }
        return items;
    }

    // part: ReadMap, imports: System.Collections.Generic
    private protected static Dictionary<string, TItem> ReadMap<TItem>(
        ref Utf8JsonReader reader, JsonSerializerOptions options, Decoder<TItem> decode)
    {
        if (reader.TokenType != JsonTokenType.StartObject) throw Mismatch("an object", ref reader);
        var items = new Dictionary<string, TItem>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var key = UnicodeText.Get(ref reader);
            reader.Read();
            items[key] = decode(ref reader, options);
        }
        return items;
    }

    // part: ReadContainer, imports: System.Diagnostics.CodeAnalysis
    // A container that cannot be made from the decoded items is left to the serializer.
    private protected static TContainer ReadContainer<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TContainer, TItems>(
        ref Utf8JsonReader reader, JsonSerializerOptions options, Decoder<object> decode) =>
        reader.TokenType == JsonTokenType.Null || typeof(TItems).IsAssignableTo(typeof(TContainer))
            ? (TContainer)decode(ref reader, options)
            : typeof(TContainer).GetConstructor([typeof(TItems)]) is { } constructor
                ? (TContainer)constructor.Invoke([decode(ref reader, options)])
                : ReadCustom<TContainer>(ref reader, options);

    // part: ReadObject
    private protected static MemberReader ReadObject(ref Utf8JsonReader reader, KeyTable keys) =>
        reader.TokenType == JsonTokenType.StartObject ? new(keys) : throw Mismatch("an object", ref reader);

    // part: ReadTag
    private protected static void ReadTag(ref Utf8JsonReader reader, JsonSerializerOptions options, string tag)
    {
        if (ReadString(ref reader, options) != tag) throw Mismatch($"\"{tag}\"", ref reader);
    }

    // part: PeekTag
    // Leaves the reader at the start of the object, for the variant's decoder.
    private protected static string PeekTag(ref Utf8JsonReader reader, string key)
    {
        if (reader.TokenType != JsonTokenType.StartObject) throw Mismatch("an object", ref reader);
        var ahead = reader;
        return MoveToMember(ref ahead, key) && ahead.TokenType == JsonTokenType.String
            ? UnicodeText.Get(ref ahead)
            : throw BadTag("a string", ref reader, key);
    }

    // part: PeekNestedTag, imports: System.Collections.Generic
    // Notes the tags of the objects that it passes, so that nested unions are not scanned once per level.
    private protected static string PeekNestedTag(ref Utf8JsonReader reader, string key, Lookahead lookahead)
    {
        if (reader.TokenType != JsonTokenType.StartObject) throw Mismatch("an object", ref reader);
        if (lookahead.Tags.Remove((reader.TokenStartIndex, key), out var known)) return known;
        var ahead = reader;
        var starts = new Stack<long>();
        while (ahead.Read() && ahead.CurrentDepth > reader.CurrentDepth)
        {
            if (ahead.TokenType == JsonTokenType.StartObject) starts.Push(ahead.TokenStartIndex);
            if (ahead.TokenType == JsonTokenType.EndObject) starts.Pop();
            if (ahead.TokenType != JsonTokenType.PropertyName || !ahead.ValueTextEquals(key)) continue;
            var tag = ahead;
            if (!tag.Read() || tag.TokenType != JsonTokenType.String) continue;
            if (starts.Count == 0) return UnicodeText.Get(ref tag);
            if (!tag.ValueIsEscaped) lookahead.Tags.TryAdd((starts.Peek(), key), UnicodeText.Get(ref tag));
        }
        throw BadTag("a string", ref reader, key);
    }

    // part: BadTag
    private protected static JsonException BadTag(string expected, ref Utf8JsonReader reader, string key) =>
        MoveToMember(ref reader, key) ? Mismatch(expected, ref reader) : new($"Expected the key \"{key}\", found none.");

    // part: MoveToMember
    private static bool MoveToMember(ref Utf8JsonReader reader, string key)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (reader.ValueTextEquals(key)) return reader.Read();
            reader.TrySkip();
        }
        return false;
    }

    // part: RequireUnique
    private protected static void RequireUnique(Utf8JsonReader array)
    {
        using var document = JsonDocument.ParseValue(ref array);
        if (JsonEquality.HasRepeats(document.RootElement)) throw new JsonException("Expected uniqueElements, found an item twice.");
    }

    // part: Escaped
    private protected static JsonEncodedText Escaped(string key) => JsonEncodedText.Encode(key);

    // part: WriteAny, imports: System.Text.Json.Nodes
    // What decoding gives and the commonest types are written directly, so no context has to list them.
    private protected static void WriteAny(Utf8JsonWriter writer, object? value, JsonSerializerOptions options)
    {
        switch (value)
        {
            case null: writer.WriteNullValue(); break;
            case JsonElement element: element.WriteTo(writer); break;
            case JsonNode node: node.WriteTo(writer, options); break;
            case string text: writer.WriteStringValue(text); break;
            case bool flag: writer.WriteBooleanValue(flag); break;
            case int number: writer.WriteNumberValue(number); break;
            case long number: writer.WriteNumberValue(number); break;
            case double number: writer.WriteNumberValue(number); break;
            default: JsonSerializer.Serialize(writer, value, options.GetTypeInfo(value.GetType())); break;
        }
    }

    // part: WriteCustom
    private protected static void WriteCustom<TValue>(Utf8JsonWriter writer, TValue value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, options.GetTypeInfo(typeof(TValue)));

    // part: Quoted, imports: System.Globalization
    private protected static string Quoted<TNumber>(TNumber number)
        where TNumber : IFormattable =>
        number.ToString(null, CultureInfo.InvariantCulture);

    // part: RequireOneBranch
    private protected static void RequireOneBranch(ReadOnlySpan<bool> areSet)
    {
        var count = areSet.Count(true);
        if (count != 1) throw new JsonException($"Expected one property of {typeof(T).Name} to be set, found {count}.");
    }

    // part: Unset
    private protected static JsonException Unset(string name) =>
        new($"Expected \"{name}\" of {typeof(T).Name} to be set, found null.");

    // part: Undeclared
    private protected static JsonException Undeclared() => new("Expected only declared keys, found this one.");

    // part: WrongSize
    private protected static JsonException WrongSize(string expected, int size) => new($"Expected {expected}, found {size}.");

    // part: Mismatch, imports: System.Buffers System.Text
    private protected static JsonException Mismatch(string expected, ref Utf8JsonReader reader)
    {
        var text = Encoding.UTF8.GetString(reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan);
        var found = reader.TokenType switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "an array",
            JsonTokenType.String or JsonTokenType.PropertyName => $"\"{text}\"",
            _ => text,
        };
        return new JsonException($"Expected {expected}, found {(found.Length > 60 ? found[..60] + "..." : found)}.");
    }

// part: endOfClass
}
