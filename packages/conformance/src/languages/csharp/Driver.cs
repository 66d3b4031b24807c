using System.Text;
using System.Text.Json;

using var input = new StreamReader(Console.OpenStandardInput());
using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false));
while (input.ReadLine() is { } line)
{
    var request = line.Split('\t', 3);
    var type = Type.GetType($"{request[0]}.{request[1]}", throwOnError: true)!;
    output.Write($"{Answer(type, request[2])}\n");
}

static string Answer(Type type, string json)
{
    object? value;
    try
    {
        value = JsonSerializer.Deserialize(json, type);
    }
    catch (JsonException error)
    {
        var path = JsonSerializer.Serialize(error.Data["InstancePath"]);
        return $"error\t{path}\t{error.Message.ReplaceLineEndings(" ")}";
    }
    return $"ok\t{JsonSerializer.Serialize(value, type)}";
}
