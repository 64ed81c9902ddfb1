namespace PathLoss.Tests;

/// <summary>A row of a file of values from someone else's implementation.</summary>
internal sealed class Reference(Dictionary<string, string> cells)
{
    public double this[string column] => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public static List<Reference> Rows(string name)
    {
        var lines = File.ReadAllLines(Samples.Need($"reference/{name}.csv")).Select(line => line.Split(',')).ToList();
        Assert.True(lines.Count > 40);
        return [.. lines.Skip(1).Select(line => new Reference(lines[0].Zip(line).ToDictionary()))];
    }

    public string? Text(string column) => cells.GetValueOrDefault(column);
}
