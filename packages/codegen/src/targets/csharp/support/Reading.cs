// The types that the converters' base class reads with.
namespace Support;

using System;
using System.Collections.Generic;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

// part: TextConverter
/// <summary>Converts an enum, which can also be the key of a dictionary.</summary>
public abstract class TextConverter<T> : Converter<T>
    where T : struct
{
    private readonly Func<T, string> _format;

    private protected TextConverter(Decoder<T> decode, Func<string, T?> parse, Func<T, string> format)
        : base(decode, (writer, value, _) => writer.WriteStringValue(format(value))) =>
        (Parser, _format) = (parse, format);

    internal Func<string, T?> Parser { get; }

    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ref reader, typeToConvert, options);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(_format(value));
}

// part: EnumTypeConverter, imports: System.ComponentModel System.Diagnostics.CodeAnalysis System.Globalization
/// <summary>Lets model binding and configuration take an enum's JSON text, as well as a member's name.</summary>
public sealed class EnumTypeConverter<
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] T,
    TJson>() : EnumConverter(typeof(T))
    where T : struct
    where TJson : TextConverter<T>, new()
{
    private readonly TJson _json = new();

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text && _json.Parser(text) is { } member ? member : base.ConvertFrom(context, culture, value);
}

// part: KeyTable, imports: System.Numerics System.Text
/// <summary>The keys that an object declares, in a hash table that finds them by their UTF-8 bytes.</summary>
internal sealed class KeyTable
{
    private readonly (byte[]? Bytes, int Index)[] _slots;

    public KeyTable(string[] required, string[] optional)
    {
        Keys = [.. required, .. optional];
        RequiredCount = required.Length;
        _slots = new (byte[]?, int)[BitOperations.RoundUpToPowerOf2((uint)Keys.Length * 4 + 1)];
        for (var index = 0; index < Keys.Length; index++)
        {
            var bytes = Encoding.UTF8.GetBytes(Keys[index]);
            _slots[SlotOf(bytes)] = (bytes, index);
        }
    }

    /// <summary>The required keys, then the others.</summary>
    public string[] Keys { get; }

    public int RequiredCount { get; }

    public int IndexOf(ReadOnlySpan<byte> key) => _slots[SlotOf(key)] is (not null, var index) ? index : -1;

    private int SlotOf(ReadOnlySpan<byte> key)
    {
        var mask = _slots.Length - 1;
        var slot = key.IsEmpty ? 0 : (key.Length * 61 + key[0] * 19 + key[key.Length / 2] * 7 + key[^1]) & mask;
        while (_slots[slot].Bytes is { } bytes && !key.SequenceEqual(bytes))
        {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}

// part: MemberReader, imports: System.Text
/// <summary>Steps through the members of an object, and fails at its end if a required one was absent.</summary>
internal struct MemberReader(KeyTable table)
{
    private ulong _seen;
    private bool[]? _seenBeyond64;
    private int _requiredSeen;

    public string Key { get; private set; } = "";

    /// <summary>How many keys were read, declared or not.</summary>
    public int Count { get; private set; }

    /// <summary>Moves the reader to the value of the next member, if there is one.</summary>
    public bool MoveNext(ref Utf8JsonReader reader)
    {
        if (!reader.Read() || reader.TokenType == JsonTokenType.EndObject)
        {
            return _requiredSeen == table.RequiredCount ? false : throw Missing();
        }
        var isPlain = !reader.ValueIsEscaped && !reader.HasValueSequence;
        var index = table.IndexOf(isPlain ? reader.ValueSpan : Encoding.UTF8.GetBytes(UnicodeText.Get(ref reader)));
        Key = index < 0 ? UnicodeText.Get(ref reader) : table.Keys[index];
        if (index < 0 || !WasSeen(index))
        {
            Count++;
            if (index >= 64) (_seenBeyond64 ??= new bool[table.Keys.Length])[index] = true;
            else if (index >= 0) _seen |= 1UL << index;
            if (index >= 0 && index < table.RequiredCount) _requiredSeen++;
        }
        return reader.Read();
    }

    public readonly bool Lacks(ReadOnlySpan<byte> declaredKey) => !WasSeen(table.IndexOf(declaredKey));

    private readonly bool WasSeen(int index) => index < 64 ? (_seen >> index & 1) != 0 : _seenBeyond64?[index] == true;

    private readonly JsonException Missing()
    {
        var index = 0;
        while (WasSeen(index)) index++;
        return new JsonException($"Expected the key \"{table.Keys[index]}\", found none.");
    }
}

// part: Lookahead, imports: System.Collections.Generic
/// <summary>The tags that were seen ahead of one reader, shared by the unions that it is inside.</summary>
internal readonly struct Lookahead : IDisposable
{
    [ThreadStatic]
    private static Dictionary<(long ObjectStart, string Key), string>? _current;

    private readonly Dictionary<(long, string), string>? _outer;

    private Lookahead(Dictionary<(long, string), string>? tags) => (_outer, _current) = (_current, tags);

    public Dictionary<(long, string), string> Tags => _current!;

    public static Lookahead Join() => new(_current ?? []);

    public static Lookahead ForNewReader() => new(null);

    public void Dispose() => _current = _outer;
}

// part: UnicodeText
internal static class UnicodeText
{
    public static string Get(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException error)
        {
            throw new JsonException("Expected Unicode text, found a lone surrogate or invalid UTF-8.", error);
        }
    }
}

// part: ExactIntegers, imports: System.Numerics
internal static class ExactIntegers
{
    // A decimal admits 2.0 and 2e1, and is exact to 64 bits, but rounds 1e-30 to zero. A double does not.
    public static bool TryNarrow<T>(decimal exact, double rounded, out T number)
        where T : struct, IBinaryInteger<T>
    {
        number = T.CreateSaturating(exact);
        return decimal.CreateChecked(number) == exact && (exact != 0 || rounded == 0);
    }

    public static string Describe<T>()
        where T : IMinMaxValue<T> =>
        FormattableString.Invariant($"an integer from {T.MinValue} to {T.MaxValue}");
}

// part: QuotedIntegers, imports: System.Globalization System.Numerics
internal static class QuotedIntegers
{
    public static bool TryParse<T>(string text, out T number)
        where T : struct, IBinaryInteger<T> =>
        T.TryParse(text, CultureInfo.InvariantCulture, out number) && number.ToString(null, CultureInfo.InvariantCulture) == text;
}

// part: Rfc3339, imports: System.Globalization System.Text.RegularExpressions
internal static class Rfc3339
{
    // DateTimeOffset has seven digits of fraction and no leap second, which reads as second 59.
    public static bool TryParse(string timestamp, out DateTimeOffset time)
    {
        const string Layout = @"^(\d{4}-\d\d-\d\dT\d\d:\d\d:)(\d\d)(?:(\.\d{1,7})\d*)?(Z|[+-]\d\d:\d\d)\z";
        const string Format = "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";
        var parts = Regex.Match(timestamp, Layout, RegexOptions.ECMAScript).Groups;
        var leap = parts[2].Value == "60";
        var text = $"{parts[1]}{(leap ? "59" : parts[2].Value)}{parts[3]}{parts[4]}";
        return DateTimeOffset.TryParseExact(text, Format, CultureInfo.InvariantCulture, DateTimeStyles.None, out time)
            && (!leap || time.UtcDateTime is { Hour: 23, Minute: 59 });
    }
}

// part: ErrorPaths, imports: System.Collections.Generic System.Linq
/// <summary>Finds the place of an error afterwards, so that decoding does not have to track it.</summary>
internal static class ErrorPaths
{
    public static JsonException Locate(JsonException error, Utf8JsonReader start, long position)
    {
        var steps = StepsTo(start, position);
        var path = $"${string.Concat(steps.Select(Format))}{error.Path?.TrimStart('$')}";
        // Inside someone else's type, the serializer fills in the path that leads here.
        var ownPath = start.CurrentDepth == 0 ? path : null;
        return new JsonException($"{path}: {error.Message}", ownPath, null, null, error.InnerException)
        {
            Data = { ["InstancePath"] = steps.ToArray() },
        };
    }

    private static List<object> StepsTo(Utf8JsonReader reader, long position)
    {
        var steps = new List<object>();
        while (reader.BytesConsumed < position)
        {
            if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray) steps.Add(-1);
            if (!reader.Read()) break;
            if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray) steps.RemoveAt(steps.Count - 1);
            else if (reader.TokenType == JsonTokenType.PropertyName) steps[^1] = KeyAt(ref reader);
            else if (steps[^1] is int index) steps[^1] = index + 1;
        }
        return steps;
    }

    private static string KeyAt(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return "\uFFFD";
        }
    }

    private static string Format(object step) => step switch
    {
        string key when key != "" && key.All(letter => char.IsLetterOrDigit(letter) || letter == '_') => $".{key}",
        string key => $"['{key.Replace(@"\", @"\\").Replace("'", @"\'")}']",
        _ => $"[{step}]",
    };
}
