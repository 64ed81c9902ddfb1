using System.Buffers;
using System.Buffers.Text;
using System.Runtime.InteropServices;
using System.Text;
using PathLoss.Formats.Files;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans.Ifc.Step;

/// <summary>
/// An ISO 10303-21 exchange file. One pass notes where each entity starts; attributes are parsed only when asked for,
/// so furniture and properties cost next to nothing.
/// </summary>
internal sealed class StepFile
{
    private const int MaxEntities = 4_000_000;
    private const int MaxTypes = 5000;
    private const int MaxTypeLength = 100;

    private static readonly SearchValues<byte> StatementStops = SearchValues.Create(";'/"u8);

    private readonly ArraySegment<byte> bytes;
    private readonly Dictionary<long, int> indexById = [];
    private readonly List<(int Offset, int Type)> entities = [];
    private readonly List<string> typeNames = [];
    private readonly Dictionary<string, int> typeByName = new(StringComparer.OrdinalIgnoreCase);

    public StepFile(ReadOnlyMemory<byte> content, WorkBudget budget)
    {
        bytes = MemoryMarshal.TryGetArray(content, out var array) ? array : content.ToArray();
        Budget = budget;
        for (var at = SkipSpace(0); !StartsWith(at, "END-ISO-10303-21"u8); at = SkipSpace(EndOfStatement(at)))
        {
            if (at < bytes.Count && Text[at] == '#')
            {
                Index(at);
            }
            else if (StartsWith(at, "FILE_SCHEMA"u8))
            {
                var schemas = new StepValue(this, SkipSpace(at + "FILE_SCHEMA".Length)).Items.FirstOrDefault();
                Schema = schemas.Items.FirstOrDefault().Text;
            }
        }
    }

    public WorkBudget Budget { get; }

    /// <summary>The schema that the header names, such as IFC2X3.</summary>
    public string? Schema { get; }

    public ReadOnlySpan<byte> Text => bytes;

    public char? LetterAt(int at) => at < bytes.Count ? (char)bytes[at] : null;

    /// <summary>The entities of the given types, which are in capitals, in the file's order.</summary>
    public IEnumerable<StepEntity> All(params string[] types)
    {
        var isWanted = typeNames.ConvertAll(types.Contains);
        return entities.Where(entity => isWanted[entity.Type]).Select(Entity);
    }

    public StepEntity? Find(long id) => indexById.TryGetValue(id, out var index) ? Entity(entities[index]) : null;

    /// <summary>The first place from here that is neither white space nor a comment.</summary>
    public int SkipSpace(int at)
    {
        var text = Text;
        while (at < text.Length && (text[at] <= ' ' || (text[at] == '/' && text[at..].StartsWith("/*"u8))))
        {
            at = text[at] == '/' ? After(at + 2, "*/"u8) : at + 1;
        }

        return at;
    }

    /// <summary>The place after a string or comment that starts here; else the next place.</summary>
    public int SkipQuoted(int at) =>
        Text[at] == '\'' ? After(at + 1, "'"u8)
        : Text[at..].StartsWith("/*"u8) ? After(at + 2, "*/"u8)
        : at + 1;

    private StepEntity Entity((int Offset, int Type) entity) =>
        new(typeNames[entity.Type], new StepValue(this, entity.Offset));

    private bool StartsWith(int at, ReadOnlySpan<byte> word) =>
        at + word.Length <= bytes.Count && Ascii.EqualsIgnoreCase(Text.Slice(at, word.Length), word);

    private int After(int at, ReadOnlySpan<byte> end) =>
        Text[at..].IndexOf(end) is >= 0 and var found ? at + found + end.Length : bytes.Count;

    private int EndOfStatement(int at)
    {
        var text = Text;
        while (text[at..].IndexOfAny(StatementStops) is >= 0 and var found)
        {
            if (text[at + found] == ';')
            {
                return at + found + 1;
            }

            at = SkipQuoted(at + found);
        }

        throw UserFile.Fault("The IFC model is cut short or damaged: it does not end with END-ISO-10303-21.");
    }

    private void Index(int start)
    {
        var text = Text;
        var hasId = Utf8Parser.TryParse(text[(start + 1)..], out long id, out var digits);
        var equals = SkipSpace(start + 1 + digits);
        if (!hasId || id < 0 || !StartsWith(equals, "="u8))
        {
            throw Damaged(start, "An entity must start like #12=");
        }

        var from = SkipSpace(equals + 1);
        Span<char> type = stackalloc char[MaxTypeLength];
        var length = 0;
        while (length < type.Length && from + length < text.Length && IsInName(text[from + length]))
        {
            type[length] = (char)text[from + length];
            length++;
        }

        var attributes = SkipSpace(from + length);
        if (attributes < text.Length && text[attributes] != '(')
        {
            throw Damaged(start, $"The entity #{id} has no type and attributes");
        }

        if (!indexById.TryAdd(id, entities.Count))
        {
            throw Damaged(start, $"The number #{id} is used twice");
        }

        entities.Add((attributes, TypeNumber(type[..length])));
        Budget.Spend(length);
        if (entities.Count > MaxEntities || typeNames.Count > MaxTypes)
        {
            throw UserFile.Fault($"The IFC model is over the limit of {MaxEntities} entities, of {MaxTypes} types.");
        }
    }

    private static bool IsInName(byte letter) => char.IsAsciiLetterOrDigit((char)letter) || letter == '_';

    private int TypeNumber(ReadOnlySpan<char> name)
    {
        if (!typeByName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var number))
        {
            number = typeNames.Count;
            typeNames.Add(name.ToString().ToUpperInvariant());
            typeByName[typeNames[number]] = number;
        }

        return number;
    }

    private InputException Damaged(int at, string why) =>
        UserFile.Fault($"The IFC model is damaged at line {Text[..at].Count((byte)'\n') + 1}. {why}.");
}
