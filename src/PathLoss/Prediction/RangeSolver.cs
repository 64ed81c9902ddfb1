using MathNet.Numerics;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Text;
using PathLoss.Uncertainty;

namespace PathLoss.Prediction;

/// <summary>Finds the distance at which a budget first fails to close with the wanted reliability.</summary>
internal sealed class RangeSolver(Predictor predictor, RangeRequest request)
{
    /// <summary>The distance at which a model is first chosen and its inputs are checked.</summary>
    private const double FirstGuessM = 20;

    private const double NearestM = 0.1;
    private const double StepRatio = 1.25;

    private readonly double reliability = request.Reliability ?? 0.9;
    private readonly double allowedDb = request.Budget!.LosslessDbm - request.Budget.SensitivityDbm!.Value;
    private readonly double nearestM = Nearest(request.Link);

    /// <summary>The request as a prediction at a first guess of the range.</summary>
    public static RangeRequest AtFirstGuess(RangeRequest request) =>
        request.Link is null or { Through: not null }
            ? request
            : request with
            {
                Link = request.Link with { DistanceM = Math.Max(FirstGuessM, Nearest(request.Link)) },
            };

    public RangeResult Solve()
    {
        var named = predictor.Named(request);
        var site = AtFirstGuess(request).Site;
        var prepared = predictor.Prepare(request, named, site);
        var usesDistance = prepared.Card.IsEntryLoss
            ? request.Link.OutdoorLossDb is null
            : prepared.Card.Uses(Input.DistanceM, null);
        if (!usesDistance)
        {
            var message =
                $"The loss of {prepared.Card.Id} does not depend on link.distanceM here, so there is no range.";
            return Without(
                prepared,
                site.Link,
                new Warning(WarningCodes.DistanceIgnored, message) { Path = Input.DistanceM.Path }
            );
        }

        var rangeM = FirstFailureM(prepared, site.Link);

        // The choice of model depends on the distance, so choose again where the answer fell.
        var better = predictor.Prepare(request, named, site with { Link = At(rangeM) });
        if (better.Choice.Model != prepared.Choice.Model || better.Choice.Outdoor != prepared.Choice.Outdoor)
        {
            prepared = better;
            rangeM = FirstFailureM(better, site.Link);
        }

        if (rangeM <= nearestM)
        {
            var message =
                $"The budget allows {allowedDb:0.0} dB, too little for this reliability even at {nearestM:G4} m.";
            return Without(prepared, At(nearestM), OfBudget(WarningCodes.NeverCloses, message, nearestM));
        }

        if (rangeM >= Physics.MaxDistanceM)
        {
            const string Message = "The budget still closes at 1000 km, far beyond what any model here describes.";
            return Without(prepared, At(rangeM), OfBudget(WarningCodes.AlwaysCloses, Message, rangeM));
        }

        return Within(prepared, rangeM);
    }

    private static double Nearest(Link link) =>
        Math.Min(Math.Max(NearestM, Math.Max(link.IndoorDistanceM ?? 0, link.FirstWallM ?? 0)), Physics.MaxDistanceM);

    private Warning OfBudget(string code, string message, double distanceM) =>
        new(code, message)
        {
            Path = "budget",
            Figures = new Dictionary<string, double>
            {
                ["maxPathLossDb"] = Rounding.Decibels(allowedDb),
                ["distanceM"] = distanceM,
            },
        };

    private Link At(double distanceM) => request.Link with { DistanceM = distanceM };

    private double FirstFailureM(PreparedModel prepared, Link link)
    {
        prepared.Bind(link, request.Floor, explanation: null);
        // Nearer than its survey a calibrated band widens, so the budget may fail there and close further out.
        var farM = nearestM;
        while (farM < prepared.Card.Validity.DistanceM?.Min && !Closes(prepared.Distribution(farM)))
        {
            farM *= StepRatio;
        }

        if (!Closes(prepared.Distribution(farM)))
        {
            return nearestM;
        }

        var nearM = farM;
        while (Closes(prepared.Distribution(farM)))
        {
            if (farM >= Physics.MaxDistanceM)
            {
                return farM;
            }

            nearM = farM;
            farM = Math.Min(farM * StepRatio, Physics.MaxDistanceM);
        }

        while (farM - nearM > 1e-7 * nearM)
        {
            var middleM = (nearM + farM) / 2;
            (nearM, farM) = Closes(prepared.Distribution(middleM)) ? (middleM, farM) : (nearM, middleM);
        }

        return nearM;
    }

    private bool Closes(LossDistribution loss) =>
        loss.Basis is null ? loss.MedianDb <= allowedDb : loss.ProbabilityAtMost(allowedDb) >= reliability;

    private RangeResult Within(PreparedModel prepared, double rangeM)
    {
        var edge = prepared.Answer(prepared.Explain(At(rangeM), request.Floor), budget: null);
        var result = Describe(edge) with { RangeM = rangeM, PathLossDb = edge.PathLossDb };
        if (edge.SigmaDb is null)
        {
            var median = new Warning(WarningCodes.NoSigma, "With no spread, this is the range of the median loss.")
            {
                Path = "reliability",
            };
            return result with { Warnings = [median, .. result.Warnings] };
        }

        // Jakes's area coverage: the mean of the coverage probability over the disc.
        prepared.Bind(At(rangeM), request.Floor, explanation: null);
        var area = Integrate.GaussLegendre(
            share => 2 * share * prepared.Distribution(Math.Max(share * rangeM, nearestM)).ProbabilityAtMost(allowedDb),
            0,
            1,
            order: 64
        );
        return result with { Reliability = reliability, AreaReliability = area };
    }

    private RangeResult Without(PreparedModel prepared, Link link, Warning why)
    {
        var evaluation = prepared.Explain(link, request.Floor);
        evaluation.Explanation.Invalid.RemoveAll(fault => fault.Path == Input.DistanceM.Path);
        var result = Describe(prepared.Answer(evaluation, budget: null));
        return result with { Warnings = [why, .. result.Warnings] };
    }

    private RangeResult Describe(LossPrediction prediction) =>
        new()
        {
            Model = prediction.Model,
            Preset = prediction.Preset,
            Selection = prediction.Selection,
            MaxPathLossDb = allowedDb,
            Warnings = request.Link.DistanceM is null
                ? prediction.Warnings
                :
                [
                    .. prediction.Warnings,
                    new(WarningCodes.InputIgnored, "link.distanceM is what a range solves for.")
                    {
                        Path = Input.DistanceM.Path,
                    },
                ],
        };
}
