namespace PathLoss.Formats.Plans;

/// <summary>Hands out names that differ in more than letter case, by numbering those that come again.</summary>
internal sealed class UniqueNames
{
    private readonly Dictionary<string, int> uses = new(StringComparer.OrdinalIgnoreCase);

    public string Take(string wanted)
    {
        var name = wanted;
        while (!uses.TryAdd(name, 1))
        {
            name = $"{wanted} ({++uses[wanted]})";
        }

        return name;
    }
}
