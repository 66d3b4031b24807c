// Serves generated types on a free loopback port, and prints its own answer to each argument.
// An argument is a path, and after a space any JSON to post to it.
using System.Net.Http.Headers;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Shop;
using Shop.OrderAspNet;

var builder = WebApplication.CreateSlimBuilder();
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Logging.ClearProviders();
builder.Services.ConfigureHttpJsonOptions(json =>
{
    json.SerializerOptions.TypeInfoResolverChain.Insert(0, Context.Default);
    json.SerializerOptions.Converters.Add(new JsonStringEnumConverter<MoneyCurrency>());
    json.SerializerOptions.DictionaryKeyPolicy = System.Text.Json.JsonNamingPolicy.SnakeCaseUpper;
});
builder.Services.AddOpenApi(options => options.AddOrderSchemas());
#pragma warning disable IL2026 // MVC itself cannot be trimmed.
builder.Services.AddControllers().AddJsonOptions(json => json.JsonSerializerOptions.TypeInfoResolverChain.Insert(0, Context.Default));
#pragma warning restore IL2026

await using var app = builder.Build();
app.UseOrderEnums();
app.MapOpenApi();
app.MapControllers();
app.MapPost("/orders", (Order order) => order);
app.MapPost("/batch", (List<Order> orders) => orders.CountBy(order => order.Status).ToDictionary());
app.MapGet("/query", (OrderStatus status, [FromQuery(Name = "or")] OrderStatus[] others) => $"{status} {string.Join(",", others)}");
app.MapGet("/route/{status}", (OrderStatus? status, [FromHeader(Name = "X-Status")] OrderStatus header) => $"{status} {header}");
app.MapGet("/open", (Open.OrderStatus status) => $"{status} {status.Kind}");
await app.StartAsync();

using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(app.Urls.Single()) };
client.DefaultRequestHeaders.Add("X-Status", "paid");
foreach (var argument in args)
{
    using var response = argument.Split(' ', 2) is [var path, var json]
        ? await client.PostAsync(path, new StringContent(json, new MediaTypeHeaderValue("application/json")))
        : await client.GetAsync(argument);
    var body = await response.Content.ReadAsStringAsync();
    Console.WriteLine(response.IsSuccessStatusCode ? body.Replace("\n", "") : $"{(int)response.StatusCode}");
}
await app.StopAsync();

// Only what the endpoints themselves take and give: none of the types inside an order.
[JsonSerializable(typeof(List<Order>))]
[JsonSerializable(typeof(Dictionary<OrderStatus, int>))]
[JsonSerializable(typeof(OrderStatus?))]
[JsonSerializable(typeof(OrderStatus[]))]
[JsonSerializable(typeof(string))]
internal sealed partial class Context : JsonSerializerContext;

[ApiController]
public sealed class StatusController : ControllerBase
{
    [HttpGet("/controller")]
    public string Get(OrderStatus status) => $"{status}";
}
