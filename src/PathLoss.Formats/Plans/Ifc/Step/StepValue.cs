using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace PathLoss.Formats.Plans.Ifc.Step;

/// <summary>An entity: its type in capitals, and its attributes by their place in the schema.</summary>
internal readonly record struct StepEntity(string Type, StepValue Attributes)
{
    public StepValue this[int index] => Attributes[index];

    public UnreadableException Unsupported() => new($"{Type}, which is not read");
}

/// <summary>A place in a STEP file where a value starts. The default is a value that is not given.</summary>
internal readonly record struct StepValue(StepFile? File, int Offset)
{
    private const int StepsPerValue = 20;
    private const int MaxTextBytes = 2000;

    private static readonly SearchValues<byte> Stops = SearchValues.Create(",()'/;"u8);

    public bool IsGiven => First is not ('$' or '*' or ')' or ',' or ';');

    public bool IsReference => First == '#';

    public bool IsTrue => Word is "T" or "TRUE";

    /// <summary>The number of the entity that it refers to; −1 where it is no reference.</summary>
    public long Id => IsReference && Utf8Parser.TryParse(Rest[1..], out long id, out _) ? id : -1;

    /// <summary>Whether it refers to an entity that is in the file.</summary>
    public bool Exists => Target is not null;

    public StepEntity Entity => Target ?? throw new UnreadableException("a reference to nothing in the file");

    /// <summary>A number, bare or typed as in IFCLENGTHMEASURE(2.5).</summary>
    public double Number =>
        Utf8Parser.TryParse(Untyped.Rest, out double number, out _) && Math.Abs(number) < 1e15
            ? number
            : throw new UnreadableException("a number that is missing or too large");

    /// <summary>An enumeration's word in capitals without its dots, or the type of a typed value.</summary>
    public string Word
    {
        get
        {
            var text = First == '.' ? Rest[1..] : Rest;
            text = text[..Math.Min(text.Length, 40)];
            var length = text.IndexOfAny(".(,) "u8);
            return length > 0 ? Encoding.ASCII.GetString(text[..length]).ToUpperInvariant() : "";
        }
    }

    public string? Text => First == '\'' ? StepText.Decode(Rest[1..Math.Min(Rest.Length, MaxTextBytes)]) : null;

    /// <summary>The members of a list; none where this is no list.</summary>
    public IEnumerable<StepValue> Items
    {
        get
        {
            for (var item = FirstItem(); item.File is not null; item = item.Next())
            {
                yield return item;
            }
        }
    }

    public IEnumerable<StepEntity> Entities => Items.Select(item => item.Entity);

    /// <summary>What is inside a typed value; any other value as it is.</summary>
    public StepValue Untyped =>
        char.IsAsciiLetter(First) && Rest[..Math.Min(Rest.Length, 60)].IndexOf((byte)'(') is > 0 and var open
            ? At(Offset + open + 1)
            : this;

    private StepEntity? Target => File?.Find(Id);

    private ReadOnlySpan<byte> Rest => File is null ? [] : File.Text[Offset..];

    private char First => File?.LetterAt(Offset) ?? '$';

    public StepValue this[int index]
    {
        get
        {
            var item = FirstItem();
            for (var i = 0; i < index && item.File is not null; i++)
            {
                item = item.Next();
            }

            return item;
        }
    }

    public double NumberOr(double otherwise) => IsGiven ? Number : otherwise;

    private StepValue At(int offset)
    {
        var start = File!.SkipSpace(offset);
        File.Budget.Spend(StepsPerValue + Math.Abs(start - Offset));
        return this with { Offset = start };
    }

    private StepValue FirstItem() => First == '(' && At(Offset + 1) is { First: not ')' } item ? item : default;

    /// <summary>The next member of the list that this value is in.</summary>
    public StepValue Next()
    {
        if (File is null)
        {
            return default;
        }

        var text = File.Text;
        var depth = 0;
        var at = Offset;
        while (text[at..].IndexOfAny(Stops) is >= 0 and var found)
        {
            at += found;
            if (text[at] == ',' && depth == 0)
            {
                return At(at + 1);
            }

            depth += text[at] == '(' ? 1 : 0;
            depth -= text[at] == ')' ? 1 : 0;
            if (depth < 0 || text[at] == ';')
            {
                break;
            }

            at = File.SkipQuoted(at);
        }

        File.Budget.Spend(at - Offset);
        return default;
    }
}
