namespace PathLoss.Calibration.Fitting;

/// <summary>A division of a survey's readings into folds.</summary>
/// <param name="FoldOf">The fold of each reading.</param>
/// <param name="Count">The number of folds.</param>
internal sealed record Split(int[] FoldOf, int Count)
{
    /// <summary>For each reading, a second fold that must not learn from it, though it is not judged there.</summary>
    public int[]? AlsoHiddenIn { get; init; }

    public IEnumerable<Fold> Folds => Enumerable.Range(0, Count).Select(number => new Fold(this, number));
}

/// <summary>The readings that one fit leaves out; by default, none.</summary>
internal readonly record struct Fold(Split? Split, int Number)
{
    public static Fold None => default;

    public bool Hides(int reading) => Split?.FoldOf[reading] == Number || Split?.AlsoHiddenIn?[reading] == Number;
}
