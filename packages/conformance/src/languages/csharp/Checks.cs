// Uses generated types as a person would. Each line of output is compared by csharp.test.ts.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.Json;
using Shop;

internal static class Checks
{
    public static void Print()
    {
        OriginalInterface();
        ByHand();
        Errors();
        Overrides();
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
        Show("undefined member", () => Write((OrderStatus)9));
        Show("shared definition", () => Echo<OrderItem>("""{"sku":"s","quantity":1,"unitPrice":{"cents":1,"currency":"EUR"}}"""));
    }

    private static void Errors()
    {
        Show("path", () => Echo<Order>("""{"id":"A1","items":[{"quantity":-1}]}"""));
        Show("Path", () => Failure<Note>("""{"title":"t","counts":{"a'b":[1,null]}}""").Path);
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
        Show("checked container", () => Failure<Custom.Root>(Json.Replace("2.0", "2.5")).Path);
        Show("deprecated", () => typeof(Custom.Root).GetProperty("Weight")?.GetCustomAttributes(false).OfType<ObsoleteAttribute>().Single().Message);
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
    [System.Text.Json.Serialization.JsonPropertyName("kind")]
    public string Kind => "dot";
}
