using PathLoss.Formats.Files;
using PathLoss.Text;
using PathLoss.Validation;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>The objects of a PDF file. A missing or mistyped one reads as null, as it does in a viewer.</summary>
internal sealed class PdfFile
{
    private readonly Dictionary<long, ObjectPlace> places = [];
    private readonly Dictionary<long, IToken?> parsed = [];
    private readonly PdfLimits limits;

    public PdfFile(ObjectIndex index, PdfLimits limits)
    {
        this.limits = limits;
        foreach (var place in index.Places)
        {
            places[place.Number] = place;
            if (
                place.Stream is not null
                && place.Text.Span.IndexOf("/ObjStm"u8) >= 0
                && Parse(place) is StreamToken packed
            )
            {
                AddPackedObjects(packed);
            }
        }

        parsed.Clear();
        Catalog = Object(index.Root) as DictionaryToken ?? throw Damaged();
    }

    public DictionaryToken Catalog { get; }

    public static InputException Damaged() => UserFile.Fault("The PDF is damaged or cut short.");

    public static CoreTokenScanner Tokens(Memory<byte> text) =>
        new(new MemoryInputBytes(text), true, new StackDepthGuard(PdfLimits.MaxNesting), useLenientParsing: true);

    /// <summary>A page, counted from 1.</summary>
    public PdfPage Page(int number)
    {
        var pages = new List<DictionaryToken[]>();
        AddPages(Get(Catalog, "Pages"), [], pages, new HashSet<IToken>(ReferenceEqualityComparer.Instance));
        return pages.Count == 0 ? throw UserFile.Fault("The PDF has no pages.")
            : number > pages.Count
                ? throw new InputException("page", $"The PDF has {Names.Count(pages.Count, "page")}.")
            : new PdfPage(this, pages[number - 1]) { Number = number, Count = pages.Count };
    }

    public IToken? Resolve(IToken? token) =>
        token is IndirectReferenceToken reference ? Object(reference.Data.ObjectNumber) : token;

    /// <summary>An entry of a dictionary, or of a stream's dictionary.</summary>
    public IToken? Get(IToken? owner, string? key) =>
        ((owner as StreamToken)?.StreamDictionary ?? owner as DictionaryToken) is { } dictionary && key is not null
            ? Resolve(dictionary.Data.GetValueOrDefault(key))
            : null;

    public string? Name(IToken? owner, string key) => (Get(owner, key) as NameToken)?.Data;

    public double? Number(IToken? owner, string key) => (Get(owner, key) as NumericToken)?.Data;

    /// <summary>The members of an array, or a lone object as an array of one.</summary>
    public IEnumerable<IToken> Items(IToken? token) =>
        ((token as ArrayToken)?.Data.Select(Resolve) ?? [token]).OfType<IToken>();

    public double[] Numbers(IToken? array) => [.. Items(array).OfType<NumericToken>().Select(number => number.Data)];

    public Memory<byte> Unpack(StreamToken stream)
    {
        var bytes = stream.Data;
        var parameters = Items(Get(stream, "DecodeParms")).ToList();
        foreach (var (i, filter) in Items(Get(stream, "Filter")).OfType<NameToken>().Index())
        {
            bytes = StreamFilters.Undo(filter, parameters.ElementAtOrDefault(i) as DictionaryToken, bytes, limits);
        }

        return bytes;
    }

    /// <summary>Each object is parsed once, so that it can be told from others by its identity.</summary>
    private IToken? Object(long number) =>
        parsed.TryGetValue(number, out var known) ? known
        : places.TryGetValue(number, out var place) ? parsed[number] = Parse(place)
        : null;

    private IToken? Parse(ObjectPlace place)
    {
        var tokens = Tokens(place.Text);
        while (tokens.MoveNext() && tokens.CurrentToken is CommentToken) { }

        limits.Bytes.Spend(tokens.CurrentPosition);
        return (tokens.CurrentToken, place.Stream) is (DictionaryToken dictionary, { } data)
            ? new StreamToken(dictionary, data)
            : tokens.CurrentToken;
    }

    /// <summary>An object stream starts with the number and the offset of each object in it (7.5.7).</summary>
    private void AddPackedObjects(StreamToken stream)
    {
        var text = Unpack(stream);
        var first = (int)(Number(stream, "First") ?? 0);
        var header = Tokens(text[..first]);
        while (header.TryReadToken(out NumericToken number) && header.TryReadToken(out NumericToken offset))
        {
            places[number.Int] = new ObjectPlace(number.Int, text[(first + offset.Int)..]);
            ObjectIndex.RequireFew(places.Count);
        }
    }

    /// <summary>Lists each page with its ancestors, from which it inherits its size and resources.</summary>
    private void AddPages(IToken? token, DictionaryToken[] above, List<DictionaryToken[]> pages, HashSet<IToken> seen)
    {
        if (token is not DictionaryToken node || above.Length > PdfLimits.MaxNesting || !seen.Add(node))
        {
            return;
        }

        if (Get(node, "Kids") is not { } kids)
        {
            pages.Add([node, .. above]);
            if (pages.Count > PdfLimits.MaxPages)
            {
                throw UserFile.Fault($"The PDF has over the limit of {PdfLimits.MaxPages} pages.");
            }

            return;
        }

        foreach (var kid in Items(kids))
        {
            AddPages(kid, [node, .. above], pages, seen);
        }
    }
}
