// The many rounds let the JIT reach its last tier, after which the best one counts.
using System.Text.Json;

var lines = File.ReadAllLines(args[1]);
var repeats = Math.Max(1, 2_000_000 / lines.Sum(line => line.Length));
var options = new JsonSerializerOptions { AllowOutOfOrderMetadataProperties = true };
for (var round = 0; round < 120; round++)
{
    foreach (var side in new[] { "generated", "baseline" })
    {
        var type = Type.GetType($"{side}.{args[0]}.Root", throwOnError: true);
        var values = new object[lines.Length];
        Time($"decode {side}", index => values[index] = JsonSerializer.Deserialize(lines[index], type, options));
        Time($"encode {side}", index => JsonSerializer.Serialize(values[index], type, options));
    }
}

void Time(string label, Action<int> handle)
{
    var start = Environment.CpuUsage.TotalTime;
    for (var repeat = 0; repeat < repeats; repeat++)
    {
        for (var index = 0; index < lines.Length; index++) handle(index);
    }
    Console.WriteLine($"{label} {(Environment.CpuUsage.TotalTime - start).Ticks}");
}
