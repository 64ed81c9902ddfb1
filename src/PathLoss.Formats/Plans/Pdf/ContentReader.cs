using System.Runtime.InteropServices;
using PathLoss.Formats.Plans.Drawings;
using UglyToad.PdfPig.Tokens;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>
/// Follows the operators of one content stream (ISO 32000-1, 8 and annex A). Unlike the library's own list of paths,
/// it knows what each is clipped by, and it keeps no more than their lines.
/// </summary>
internal sealed class ContentReader(PageResources page, IToken? resources, GraphicsState start)
{
    private const int MostOperands = 64;

    private readonly List<double> numbers = [];
    private readonly List<IToken> operands = [];
    private readonly Stack<GraphicsState> saved = [];
    private readonly Stack<string> outerPrefixes = [];
    private GraphicsState state = start;
    private PdfPath path = new(page.Limits);
    private bool isClipping;

    /// <summary>Where the lines go; null for a pattern, mask or letter, whose cost is only counted.</summary>
    public PageLayers? Layers { get; init; }

    /// <summary>The name of the CAD layer that is being drawn, and a space; empty where there is none.</summary>
    public string Prefix { get; set; } = "";

    private string? Name => operands.OfType<NameToken>().LastOrDefault()?.Data;

    public void Read(Memory<byte> content)
    {
        var scanner = PdfFile.Tokens(content);
        while (scanner.MoveNext())
        {
            if (scanner.CurrentToken is OperatorToken or InlineImageDataToken)
            {
                page.Limits.Operations.Spend(1);
                Apply((scanner.CurrentToken as OperatorToken)?.Data ?? "ID");
                numbers.Clear();
                operands.Clear();
            }
            else if (operands.Count < MostOperands)
            {
                operands.Add(scanner.CurrentToken);
                if (scanner.CurrentToken is NumericToken number)
                {
                    numbers.Add(number.Data);
                }
            }
        }
    }

    private void Apply(string operation)
    {
        var values = CollectionsMarshal.AsSpan(numbers);
        if (!Construct(operation, values) && !Paint(operation) && !Use(operation))
        {
            state = Changed(operation, values);
        }
    }

    private Point2 At(double x, double y) => state.Place(x, y);

    private bool Construct(string operation, ReadOnlySpan<double> v)
    {
        switch (operation, v.Length)
        {
            case ("m", 2):
                path.MoveTo(At(v[0], v[1]));
                break;
            case ("l", 2):
                path.LineTo(At(v[0], v[1]));
                break;
            case ("c", 6):
                path.CurveTo(At(v[0], v[1]), At(v[2], v[3]), At(v[4], v[5]));
                break;
            case ("v", 4):
                path.CurveTo(path.Current, At(v[0], v[1]), At(v[2], v[3]));
                break;
            case ("y", 4):
                path.CurveTo(At(v[0], v[1]), At(v[2], v[3]), At(v[2], v[3]));
                break;
            case ("re", 4):
                state.AddRectangle(path, new(v[0], v[1]), new(v[0] + v[2], v[1] + v[3]));
                break;
            case ("h", _):
                path.Close();
                break;
            case ("W" or "W*", _):
                isClipping = true;
                path.IsEvenOdd = operation == "W*";
                break;
            default:
                return false;
        }

        return true;
    }

    private bool Paint(string operation)
    {
        if (operation is not ("S" or "s" or "f" or "F" or "f*" or "B" or "B*" or "b" or "b*" or "n"))
        {
            return false;
        }

        page.Limits.Shapes.Spend(1);
        if (operation[0] is 's' or 'b')
        {
            path.Close();
        }

        if (operation[0] is 'f' or 'F' or 'B' or 'b')
        {
            path.IsEvenOdd = operation.EndsWith('*');
            Layers?.Fill(path, state, Prefix);
        }

        if (operation[0] is 'S' or 's' or 'B' or 'b')
        {
            Layers?.Stroke(path, state, Prefix);
        }

        state = isClipping ? state with { Clip = state.Clip.Within(path) } : state;
        (path, isClipping) = (new PdfPath(page.Limits), false);
        return true;
    }

    private bool Use(string operation)
    {
        switch (operation)
        {
            case "q":
                saved.Push(state);
                page.Limits.Points.Spend(1);
                break;
            case "Do":
                page.Draw(page.Find(resources, "XObject", Name), this, resources, state);
                break;
            case "Tf" or "sh" or "cs" or "CS":
                page.Check(
                    page.Find(
                        resources,
                        operation switch
                        {
                            "Tf" => "Font",
                            "sh" => "Shading",
                            _ => "ColorSpace",
                        },
                        Name
                    )
                );
                break;
            case "Tj" or "TJ" or "'" or "\"":
                page.Limits.Shapes.Spend(1);
                break;
            case "ID":
                page.CheckInlinePicture(operands);
                break;
            case "BMC" or "BDC":
                outerPrefixes.Push(Prefix);
                Prefix = page.PrefixOf(page.Find(resources, "Properties", Name)) ?? Prefix;
                break;
            case "EMC":
                Prefix = outerPrefixes.TryPop(out var outer) ? outer : Prefix;
                break;
            default:
                return false;
        }

        return true;
    }

    private GraphicsState Changed(string operation, ReadOnlySpan<double> values) =>
        operation switch
        {
            "Q" when saved.Count > 0 => saved.Pop(),
            "cm" => state.Transformed(values),
            "w" when values is [var width] => state with { LineWidth = width },
            "d" => state with { IsDashed = operands is [ArrayToken { Length: > 0 }, ..] },
            "G" or "RG" or "K" or "SC" or "SCN" => state with { StrokeColour = Colour(values) },
            "g" or "rg" or "k" or "sc" or "scn" => state with { FillColour = Colour(values) },
            "gs" => page.WithParameters(state, page.Find(resources, "ExtGState", Name)),
            _ => state,
        };

    private string Colour(ReadOnlySpan<double> values)
    {
        page.Check(page.Find(resources, "Pattern", Name));
        return Name is null ? GraphicsState.Colour(values) : "pattern";
    }
}
