using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;

namespace PathLoss.Validation;

/// <summary>The range of a radio frequency in MHz, with a hint when a value looks like another unit.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class FrequencyMhzAttribute() : RangeAttribute(Physics.MinFrequencyMhz, Physics.MaxFrequencyMhz)
{
    internal static string Hint(double value) =>
        value switch
        {
            >= Physics.MinFrequencyMhz / 1e3 and < Physics.MinFrequencyMhz =>
                $" It looks like GHz: for {value:G6} GHz, send {value * 1e3:G6}.",
            >= Physics.MinFrequencyMhz * 1e6 and <= Physics.MaxFrequencyMhz * 1e6 =>
                $" It looks like Hz: send {value / 1e6:G6}.",
            > Physics.MaxFrequencyMhz and < Physics.MinFrequencyMhz * 1e6 =>
                $" It looks like kHz: send {value / 1e3:G6}.",
            _ => "",
        };
}
