using NetTopologySuite.Geometries;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Pictures;
using PathLoss.Text;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>
/// Follows what a page's content refers to. Forms are read into its layers; fonts, pictures and patterns are only
/// measured, so that the renderer is never given more than the limits allow.
/// </summary>
internal sealed class PageResources(PdfFile pdf, PdfLimits limits)
{
    private static readonly GraphicsState Unseen = new(TransformationMatrix.Identity, new PdfClip(new Envelope(), []));

    private readonly HashSet<IToken> measured = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<IToken, Memory<byte>> forms = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<IToken> switchedOff = new(
        pdf.Items(pdf.Get(pdf.Get(pdf.Get(pdf.Catalog, "OCProperties"), "D"), "OFF")),
        ReferenceEqualityComparer.Instance
    );

    private int depth;

    /// <summary>Starts the name of a layer that the file has switched off.</summary>
    public static string HiddenPrefix => "hidden ";

    public PdfLimits Limits => limits;

    public PageLayers Read(PdfPage page)
    {
        var layers = new PageLayers(limits);
        var state = new GraphicsState(page.Upright, new PdfClip(new Envelope(0, page.WidthPt, 0, page.HeightPt), []));
        new ContentReader(this, page.Resources, state) { Layers = layers }.Read(page.Content(limits));
        return layers;
    }

    public IToken? Find(IToken? resources, string kind, string? name) => pdf.Get(pdf.Get(resources, kind), name);

    /// <summary>The name of an optional content group, which is how a CAD layer is kept in a PDF.</summary>
    public string? PrefixOf(IToken? group)
    {
        var name = pdf.Get(group, "Name") switch
        {
            StringToken text => text.Data,
            HexToken text => text.Data,
            _ => null,
        };
        return name is null
            ? null
            : $"{(switchedOff.Contains(group!) ? HiddenPrefix : "")}{Names.Shorten(name.Replace(',', ' ').Trim())} ";
    }

    public GraphicsState WithParameters(GraphicsState state, IToken? parameters)
    {
        Check(parameters);
        return state with { LineWidth = pdf.Number(parameters, "LW") ?? state.LineWidth };
    }

    /// <summary>Paints a form or a picture.</summary>
    public void Draw(IToken? token, ContentReader caller, IToken? resources, GraphicsState state)
    {
        limits.Shapes.Spend(1);
        if (token is not StreamToken form || pdf.Name(form, "Subtype") != "Form")
        {
            Check(token);
            caller.Layers?.AddPicture(Math.Abs(pdf.Number(token, "Width") * pdf.Number(token, "Height") ?? 0), state);
            return;
        }

        state = state.Transformed(pdf.Numbers(pdf.Get(form, "Matrix")));
        if (pdf.Numbers(pdf.Get(form, "BBox")) is [var x1, var y1, var x2, var y2])
        {
            var box = new PdfPath(limits);
            state.AddRectangle(box, new(x1, y1), new(x2, y2));
            state = state with { Clip = state.Clip.Within(box) };
        }

        var reader = new ContentReader(this, pdf.Get(form, "Resources") ?? resources, state)
        {
            Layers = caller.Layers,
            Prefix = PrefixOf(pdf.Get(form, "OC")) ?? caller.Prefix,
        };
        Nested(() => reader.Read(ContentOf(form)));
    }

    /// <summary>Measures an object and all that it refers to, once.</summary>
    public void Check(IToken? token)
    {
        if (token is not (StreamToken or DictionaryToken or ArrayToken) || !measured.Add(token))
        {
            return;
        }

        if (token is StreamToken stream)
        {
            CheckStream(stream);
        }

        foreach (var letter in (pdf.Get(token, "CharProcs") as DictionaryToken)?.Data.Values ?? [])
        {
            CheckContent(pdf.Resolve(letter) as StreamToken, pdf.Get(token, "Resources"));
        }

        var members = ((token as StreamToken)?.StreamDictionary ?? token as DictionaryToken)
            ?.Data.Where(entry =>
                entry.Key is not ("Parent" or "Resources" or "Metadata" or "PieceInfo" or "CharProcs")
            )
            .Select(entry => entry.Value);
        Nested(() => (members ?? ((ArrayToken)token).Data).Select(pdf.Resolve).ToList().ForEach(Check));
    }

    /// <summary>A picture in the content itself comes as its names and values in turn.</summary>
    public void CheckInlinePicture(List<IToken> entries)
    {
        double Size(string name) =>
            entries
                .SkipWhile(key => (key as NameToken)?.Data is not { } text || (text != name && text != name[..1]))
                .ElementAtOrDefault(1)
                is NumericToken size
                ? size.Data
                : 0;

        limits.Shapes.Spend(1);
        CheckPicture(Size("Width"), Size("Height"), PictureFile.MaxProgressivePixels);
    }

    private void CheckStream(StreamToken stream)
    {
        if (pdf.Name(stream, "Subtype") == "Form" || pdf.Number(stream, "PatternType") == 1)
        {
            CheckContent(stream, pdf.Get(stream, "Resources"));
            return;
        }

        var filters = pdf.Items(pdf.Get(stream, "Filter")).OfType<NameToken>().Select(name => name.Data).ToList();
        var isPicture = pdf.Name(stream, "Subtype") == "Image";
        if (isPicture)
        {
            var most = filters.Contains("JPXDecode") ? PictureFile.MaxProgressivePixels : PictureFile.MaxPixels;
            CheckPicture(pdf.Number(stream, "Width") ?? 0, pdf.Number(stream, "Height") ?? 0, most);
        }

        // The renderer unpacks a picture's last filter row by row, and no further than its stated size.
        if (filters is [.., "DCTDecode" or "DCT"])
        {
            PictureFile.RequireSmallEnough(pdf.Unpack(stream).Span);
        }
        else if (!isPicture || filters.Count > 1)
        {
            pdf.Unpack(stream);
        }
    }

    private void CheckPicture(double width, double height, long mostPixels)
    {
        if (Math.Abs(width * height) > mostPixels)
        {
            throw UserFile.Fault(
                $"The PDF page has a picture of {width} by {height} pixels, over the limit of {mostPixels} in all."
            );
        }

        limits.Pixels.Spend(Math.Abs(width * height));
    }

    private void CheckContent(StreamToken? stream, IToken? resources)
    {
        if (stream is not null)
        {
            Nested(() => new ContentReader(this, resources, Unseen).Read(ContentOf(stream)));
        }
    }

    private Memory<byte> ContentOf(StreamToken form)
    {
        if (!forms.TryGetValue(form, out var content))
        {
            forms[form] = content = pdf.Unpack(form);
        }

        // A form is parsed again each time that it is drawn, and may hold long text and few operators.
        limits.Operations.Spend(content.Length / 25.0);
        return content;
    }

    private void Nested(Action read)
    {
        if (++depth > PdfLimits.MaxNesting)
        {
            throw UserFile.Fault($"The PDF page nests its parts over the limit of {PdfLimits.MaxNesting} deep.");
        }

        read();
        depth--;
    }
}
