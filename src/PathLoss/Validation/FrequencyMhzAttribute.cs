using System.ComponentModel.DataAnnotations;

namespace PathLoss.Validation;

/// <summary>The range of a radio frequency in MHz, with a hint when a value looks like another unit.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class FrequencyMhzAttribute() : RangeAttribute(LeastMhz, MostMhz)
{
    internal const double LeastMhz = 30;
    internal const double MostMhz = 500_000;

    internal static string Hint(double value) =>
        value switch
        {
            >= LeastMhz / 1e3 and < LeastMhz => $" It looks like GHz: for {value:G6} GHz, send {value * 1e3:G6}.",
            >= LeastMhz * 1e6 and <= MostMhz * 1e6 => $" It looks like Hz: send {value / 1e6:G6}.",
            > MostMhz and < LeastMhz * 1e6 => $" It looks like kHz: send {value / 1e3:G6}.",
            _ => "",
        };
}
