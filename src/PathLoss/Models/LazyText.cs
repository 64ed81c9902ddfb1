using System.Globalization;
using System.Runtime.CompilerServices;

namespace PathLoss.Models;

/// <summary>
/// An interpolated string that is built only where someone will read it, so that maps allocate no text.
/// </summary>
[InterpolatedStringHandler]
internal ref struct LazyText
{
    private readonly bool isWanted;
    private DefaultInterpolatedStringHandler text;

    public LazyText(int literalLength, int formattedCount, ModelContext context, out bool isWanted)
    {
        isWanted = this.isWanted = context.Explanation is not null;
        if (isWanted)
        {
            text = new DefaultInterpolatedStringHandler(literalLength, formattedCount, CultureInfo.InvariantCulture);
        }
    }

    public void AppendLiteral(string value) => text.AppendLiteral(value);

    public void AppendFormatted<T>(T value, string? format = null) => text.AppendFormatted(value, format);

    public string ToStringAndClear() => isWanted ? text.ToStringAndClear() : "";
}
