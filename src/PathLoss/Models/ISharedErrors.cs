namespace PathLoss.Models;

/// <summary>
/// A model that knows which part of its spread moves every link of a building at once: errors in its offset, exponent
/// and materials. The rest of the spread is local scatter.
/// </summary>
internal interface ISharedErrors
{
    /// <summary>The number of independent shared errors.</summary>
    int SharedErrorCount { get; }

    /// <summary>
    /// For the link that the context holds, how far one standard deviation of each error moves its loss, in dB.
    /// Their squares add up to no more than the link's variance.
    /// </summary>
    void FillSharedErrors(ModelContext context, Span<double> errorsDb);
}
