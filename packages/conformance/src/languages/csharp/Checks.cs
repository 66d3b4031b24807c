// Uses generated types as a person would. Each line of output is compared by csharp.test.ts.
using System;
using System.Buffers;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Shop;

internal static class Checks
{
    public static void Print()
    {
        OriginalInterface();
        ByHand();
        Errors();
        Overrides();
        Serializer();
        Strings();
        Equality();
        Tolerance();
        Unions();
    }

    private static void OriginalInterface()
    {
        var order = new Order();
        order.Id = new OrderId { Value = "A1" };
        order.PlacedAt = DateTimeOffset.UnixEpoch;
        order.Status = OrderStatus.Paid;
        order.Items = new List<OrderItem>();
        order.Payment = new PaymentCard { LastDigits = "0000" };
        order.GiftNote = null;
        var options = new JsonSerializerOptions { Converters = { new OrderJsonConverter() } };
        Show("original", () => JsonSerializer.Serialize(order, options));
        Show("tag", () => ((PaymentCard)order.Payment).Method);
        Show("compat", () => Write(new Compat.Root { Type_ = new Compat.Type_ { Value = "t" }, Line = 1 }));
    }

    private static void ByHand()
    {
        Show("absent", () => Write(new Note { Title = "t" }));
        Show("null", () => Write(new Note { Title = "t", TextIsNull = true }));
        Show("present", () => Write(new Note { Title = "t", Text = "x" }));
        Show("unset", () => Write(new Note()));
        Show("unset item", () => Write(new Note { Title = "t", Counts = new Dictionary<string, IList<byte>> { ["a"] = null! } }));
        var loop = new Category { Name = "n" };
        loop.Parent = loop;
        Show("cycle", () => Throws<JsonException>(() => Write(loop)) + Throws<InsufficientExecutionStackException>(loop.ToString));
        Show("undefined member", () => Write((OrderStatus)9));
        Show("shared definition", () => Echo<OrderItem>("""{"sku":"s","quantity":1,"unitPrice":{"cents":1,"currency":"EUR"}}"""));
    }

    private static void Errors()
    {
        Show("path", () => Echo<Order>("""{"id":"A1","items":[{"quantity":-1}]}"""));
        Show("Path", () => Failure<Note>("""{"title":"t","counts":{"a'b":[1,null]}}""").Path);
        Show("path as data", () => Write(Failure<Note>("""{"title":"t","counts":{"0":[1,null]}}""").Data["InstancePath"]));
        Show("syntax", () => Failure<Note>("{\n\"title\": tru}").LineNumber.ToString());
        Show("outer Path", () => Failure<List<Note>>("""[{"title":"t"},{}]""").Path);
        Show("unknown tag", () => Echo<Payment>("""{"method":"cash"}"""));
        Show("other variant", () => Echo<PaymentCard>("""{"method":"invoice","lastDigits":"0"}"""));
        Show("lone surrogate", () => Echo<Note>("""{"title":"\ud800"}"""));
        Show("tiny", () => Echo<PaymentInvoice>("""{"method":"invoice","dueInDays":1e-30}"""));
        var deep = string.Concat(Enumerable.Repeat("""{"name":"n","parent":""", 500)) + "1" + new string('}', 500);
        Show("deep", () => Failure<Category>(deep, new JsonSerializerOptions { MaxDepth = 1000 }).Path?.Split('.').Length.ToString());
    }

    private static void Overrides()
    {
        const string Json = """
            {"ids":["00000000-0000-0000-0000-000000000001"],"price":1.10,"shape":{"kind":"dot"},"cost":null,
             "frozen":[1],"set":[2.0,2],"sorted":{"b":1,"a":2},"view":{"a":[3]},"weight":0}
            """;
        Show("overrides", () => Echo<Custom.Root>(Json));
        Show("custom variant", () => JsonSerializer.Deserialize<Custom.Root>(Json)?.Shape.GetType().Name);
        Show("constants", () => $"{new Custom.Level { Value = Custom.Level.Low }} {Custom.Level.Value_}");
        Show("custom Path", () => Failure<Custom.Root>(Json.Replace("-0000-0000-", "")).Path);
        Show("checked container", () => Failure<Custom.Root>(Json.Replace("2.0", "2.5")).Path);
        Show("deprecated", () => typeof(Custom.Root).GetProperty("Weight")?.GetCustomAttributes(false).OfType<ObsoleteAttribute>().Single().Message);
    }

    private const string Sample = """
        {"id":"A1","placedAt":"2024-05-06T07:08:09+02:00","status":"open","payment":{"dueInDays":30,"method":"invoice"},
         "items":[{"sku":"s","quantity":1,"unitPrice":{"cents":1,"currency":"EUR"}}],
         "labels":{"aB":"1","c":"2"},"tracking":{"url":"u","more":{"x":1,"y":[2]}}}
        """;

    private static void Serializer()
    {
        var options = new JsonSerializerOptions(JsonSerializerDefaults.Web)
        {
            Converters = { new JsonStringEnumConverter() },
            DictionaryKeyPolicy = JsonNamingPolicy.SnakeCaseUpper,
            NumberHandling = JsonNumberHandling.WriteAsString,
        };
        Show("foreign options", () => $"{JsonSerializer.Serialize(JsonSerializer.Deserialize<Order>(Sample, options), options) == Echo<Order>(Sample)}");
        Show("enum keys", () => Echo<Dictionary<OrderStatus, int>>("""{"paid":1}"""));
        Show("unknown enum key", () => Echo<Dictionary<OrderStatus, int>>("""{"Paid":1}"""));
        Show("escaped key", () => Echo<Note>("""{"t\u0069tle":"first","title":"last"}"""));

        var many = $"[{string.Join(",", Enumerable.Repeat(Sample.Replace("\"id\"", "\"skipped\":[{}],\"id\""), 20))}]";
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(many));
        var streamed = JsonSerializer.Deserialize<List<Order>>(stream, new JsonSerializerOptions { DefaultBufferSize = 16 });
        Show("stream", () => $"{Write(streamed) == Echo<List<Order>>(many)}");
        Show("segments", () => $"{EchoBytewise(Sample) == Echo<Order>(Sample)}");
        Show("error in segments", () => EchoBytewise(Sample.Replace("EUR", "GBP")));
    }

    private static void Strings()
    {
        Show("string", () => JsonSerializer.Deserialize<Order>(Sample)?.ToString());
        Show("own string", () => new Note().ToString());
        var bare = JsonSerializer.Deserialize<Bare.Root>("""{"code":"a"}""");
        Show("own base class", () => $"{bare} {JsonSerializer.Serialize(bare)}");
    }

    private static void Equality()
    {
        static Full.Order? Read(string json) => JsonSerializer.Deserialize<Full.Order>(json);
        var same = Sample.Replace("\"aB\":\"1\",\"c\":\"2\"", "\"c\":\"2\",\"aB\":\"1\"").Replace("\"x\":1,\"y\":[2]", "\"y\":[2.0],\"x\":1");
        Show("equal", () => $"{Read(Sample) == Read(same)} {new[] { Sample, same }.Select(Read).ToHashSet().Count}");
        (string, string)[] changes = [("A1", "A2"), ("EUR", "USD"), ("30", "31"), ("aB", "ab"), ("[2]", "[3]"), ("\"id\"", "\"giftNote\":null,\"id\"")];
        Show("wrongly equal", () => string.Concat(changes.Where(change => Read(Sample) == Read(Sample.Replace(change.Item1, change.Item2)))) + "none");
        Show("equal without the flag", () => $"{new Note().Equals(new Note())}");
        Show("required", () => string.Join(" ", typeof(Full.OrderItem).GetProperties()
            .Where(property => property.IsDefined(typeof(System.Runtime.CompilerServices.RequiredMemberAttribute), false))
            .Select(property => property.Name)));
    }

    private static void Tolerance()
    {
        var order = JsonSerializer.Deserialize<Lenient.Order>("""{"status":"lost","payment":{"method":"cash","tip":1}}""")!;
        Show("unknown value", () => $"{order.Status.Kind} {order.Status.Value} {order.Status == Lenient.OrderStatus.Open}");
        Show("unknown variant", () => (order.Payment as Lenient.PaymentUnknownVariant)?.ToString());
        var money = JsonSerializer.Deserialize<Lenient.Money>("{}")!;
        Show("missing", () => Write(money));
        money.Currency = Lenient.MoneyCurrency.Eur;
        Show("missing, then set", () => Write(money));
    }

    private static void Unions()
    {
        Show("branch", () => JsonSerializer.Deserialize<Either.Root>("[1]")?.IntegerList?.Single().ToString());
        Show("conversion", () => Write<Either.Root>("a"));
        Show("no branch", () => Write(new Either.Root()));
        Show("two branches", () => Write(new Either.Root { String = "a", IntegerList = [] }));
        const string Late = """{"next":{"skipped":{"t":"end"},"next":{"t":"end"},"t":"link"},"t":"link"}""";
        Show("late tags", () => Echo<Either.Chain>(Late));
        Show("late unknown tag", () => Echo<Either.Chain>(Late.Replace("\"next\":{\"t\":\"end", "\"next\":{\"t\":\"x")));
    }

    /// <summary>Reads from a sequence with one byte in each segment, as a pipe may give.</summary>
    private static string EchoBytewise(string json)
    {
        var bytes = Encoding.UTF8.GetBytes(json);
        var first = new Segment(bytes.AsMemory(0, 1), null);
        var last = Enumerable.Range(1, bytes.Length - 1).Aggregate(first, (previous, at) => new Segment(bytes.AsMemory(at, 1), previous));
        var reader = new Utf8JsonReader(new ReadOnlySequence<byte>(first, 0, last, 1));
        return Write(JsonSerializer.Deserialize<Order>(ref reader));
    }

    private sealed class Segment : ReadOnlySequenceSegment<byte>
    {
        public Segment(ReadOnlyMemory<byte> memory, Segment? previous)
        {
            Memory = memory;
            if (previous is not null) (RunningIndex, previous.Next) = (previous.RunningIndex + 1, this);
        }
    }

    private static string Throws<TException>(Func<string> action)
        where TException : Exception
    {
        try
        {
            return action();
        }
        catch (TException)
        {
            return "thrown;";
        }
    }

    private static string Write<T>(T value) => JsonSerializer.Serialize(value);

    private static string Echo<T>(string json) => Write(JsonSerializer.Deserialize<T>(json));

    private static JsonException Failure<T>(string json, JsonSerializerOptions? options = null)
    {
        try
        {
            JsonSerializer.Deserialize<T>(json, options);
        }
        catch (JsonException error)
        {
            return error;
        }
        throw new InvalidOperationException($"Accepted {json}");
    }

    private static void Show(string name, Func<string?> result)
    {
        try
        {
            Console.WriteLine($"{name}\t{result()}");
        }
        catch (JsonException error)
        {
            Console.WriteLine($"{name}\t{error.Message}");
        }
    }
}

internal sealed class Dot : Custom.RootShape
{
    [JsonPropertyName("kind")]
    public string Kind => "dot";
}

namespace Shop
{
    /// <summary>A partial class may have a string form of its own.</summary>
    public partial class Note
    {
        /// <inheritdoc />
        public override string ToString() => "a note";
    }
}

namespace Bare
{
    /// <summary>A base class of the user's own.</summary>
    public abstract class Entity
    {
        /// <inheritdoc />
        public override string ToString() => "an entity";
    }

#pragma warning disable CS1591
    public partial class Root : Entity { }

    public partial class Chain : Entity { }

    public partial class Code : Entity { }

    public partial class Either : Entity { }
}
