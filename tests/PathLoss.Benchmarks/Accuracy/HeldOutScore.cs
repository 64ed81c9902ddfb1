using PathLoss.Surveys;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>The error of saved models on readings that their fits never had.</summary>
internal sealed record HeldOutScore(int Count, double RmseDb, double Holds)
{
    public static HeldOutScore Of(Survey survey, Reading[] seen, Reading[] unseen, CalibrationOptions? options = null)
    {
        var analyser = new SurveyAnalyser();
        var model = analyser.Calibrate(survey with { Readings = seen }, options).Model;
        var score = analyser.Evaluate(survey with { Readings = unseen }, new() { CustomModel = model }).Models[0];
        return new HeldOutScore(unseen.Length, score.RmseDb, score.HitRate90!.Value);
    }

    /// <summary>Leaves out each fold in turn. A reading may also be kept from the fit of a second fold.</summary>
    public static HeldOutScore InFolds(
        Survey survey,
        Func<Reading, int> foldOf,
        CalibrationOptions? options,
        Func<Reading, int>? alsoHiddenIn = null
    )
    {
        Reading[] Without(int fold) =>
            [.. survey.Readings.Where(one => foldOf(one) != fold && alsoHiddenIn?.Invoke(one) != fold)];

        var scores = survey
            .Readings.GroupBy(foldOf)
            .Select(fold => Of(survey, Without(fold.Key), [.. fold], options))
            .ToList();
        var count = survey.Readings.Count;
        return new HeldOutScore(
            count,
            Math.Sqrt(scores.Sum(one => one.Count * one.RmseDb * one.RmseDb) / count),
            scores.Sum(one => one.Count * one.Holds) / count
        );
    }

    /// <summary>Every fifth row, with both directions of a link together.</summary>
    public static HeldOutScore ByRow(Survey survey, CalibrationOptions? options = null)
    {
        const int Folds = 5;
        var foldOfRow = new Dictionary<int, int>();
        var foldOfEnds = new Dictionary<(Position?, Position?), int>();
        foreach (var (i, reading) in survey.Readings.Index())
        {
            var (tx, rx) = (reading.Link.TxPosition, reading.Link.RxPosition);
            var isReturn = tx is not null && foldOfEnds.ContainsKey((rx, tx));
            foldOfRow[reading.Row] = foldOfEnds[(tx, rx)] = isReturn ? foldOfEnds[(rx, tx)] : i % Folds;
        }

        return InFolds(survey, reading => foldOfRow[reading.Row], options);
    }

    public override string ToString() => $"{RmseDb:0.00}, {Holds:P0}";
}
