using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>How to answer a table of links.</summary>
/// <param name="Model">The model, and the bands to give.</param>
/// <param name="Rows">What applies to every row.</param>
/// <param name="Table">How to read the table.</param>
public sealed record TableBatchOptions(ModelOptions Model, RowOptions Rows, TableOptions Table)
{
    /// <summary>What is wrong with these options; empty where nothing is.</summary>
    public IReadOnlyList<InputFault> FindFaults(Predictor predictor) =>
        [.. predictor.FindOptionFaults(Model), .. InputFault.FindIn(Rows), .. InputFault.FindIn(Table)];
}

/// <summary>What applies to every row of a table.</summary>
public sealed record RowOptions
{
    /// <summary>The scenario of rows that state none.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>The floor of rows that describe none.</summary>
    public Floor? Floor { get; init; }

    /// <summary>Powers and gains, for every row.</summary>
    public Budget? Budget { get; init; }
}
