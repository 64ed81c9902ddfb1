using PathLoss.Coverage;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Solvers;
using PathLoss.Text;

namespace PathLoss.Design.Assessing;

/// <summary>
/// Judges a design by its median levels, and by simulated surveys of the building as it may really be.
/// </summary>
internal sealed class Assessor(Places places, DesignContext context)
{
    private const double BandConfidence = 0.9;

    private const double RoundingError = 1e-9;

    /// <summary>The chance of passing that the project asks for, else one that a zone does.</summary>
    public double? Confidence =>
        context.Request.Requirement?.Confidence ?? places.Parts.Max(part => part.Criteria.Requirement.Confidence);

    public static Assessment Assess(Predictor predictor, DesignContext context)
    {
        var job = new PlanJob(predictor, context.Request);
        return new Assessor(Places.Of(job, context), context).Assess(job);
    }

    public Assessment Assess(PlanJob job) => Assess(job, criteria => criteria, simulates: true);

    /// <summary>By the criteria of level and noise alone, and with no band unless a confidence is required.</summary>
    public Assessment AssessLevels(PlanJob job) =>
        Assess(job, criteria => criteria.WithoutInterference, Confidence is not null);

    /// <summary>So that a share that just fails is never shown as the required one.</summary>
    private static double RoundedDown(double share) => Math.Floor((share + RoundingError) * 10_000) / 10_000;

    private static double MeanOver(IEnumerable<Part> parts, Func<Part, double> shareOf) =>
        parts.Sum(part => part.Members.Length * shareOf(part)) / parts.Sum(part => part.Members.Length);

    private static bool Reach(IEnumerable<IGrouping<(int, short), Part>> groups, Func<Part, double> shareOf) =>
        groups.All(group => MeanOver(group, shareOf) >= group.First().Criteria.Share - RoundingError);

    private Assessment Assess(PlanJob job, Func<Criteria, Criteria> ease, bool simulates)
    {
        var verdicts = places.Judge(job, ease);
        var shares = verdicts.Failures.ToDictionary(
            part => part.Key,
            part => (double)part.Value.AsSpan().Count((byte)0) / part.Value.Length
        );
        AreaAssessment Describe(IReadOnlyList<Part> parts, string? name) =>
            new()
            {
                Level = parts[0].Level,
                Name = name,
                Passes = Reach(parts.GroupBy(part => part.Group), part => shares[part]),
                AreaM2 = Math.Round(parts.Sum(part => part.Members.Length) * places.MemberM2, 2),
                Share = RoundedDown(MeanOver(parts, part => shares[part])),
                Criteria = CriteriaOf(parts, verdicts, ease),
            };

        PlanFloor FloorOf(int level) => job.Scene.StoreyAt(level).Floor;

        var whole = Describe(places.Parts, name: null);
        var draws = simulates ? new SurveySimulator(job, places, context, ease).Run(verdicts) : null;
        var byMedians = new Assessment
        {
            Passes = whole.Passes && Confidence is null,
            AreaM2 = whole.AreaM2,
            Share = whole.Share,
            Requirement = places.Parts.MaxBy(part => part.Members.Length)!.Criteria.Requirement with
            {
                Confidence = context.Request.Requirement?.Confidence,
            },
            Model = job.ModelId,
            IsCalibrated = job.Solver.OwnModelId is null && job.MainModel.Card.Calibration is not null,
            Criteria = whole.Criteria,
            Floors =
            [
                .. places
                    .Parts.GroupBy(part => part.Level)
                    .Select(floor => Describe([.. floor], FloorOf(floor.Key).Name)),
            ],
            Zones =
            [
                .. places
                    .Parts.Where(part => part.Zone >= 0)
                    .Select(part => Describe([part], FloorOf(part.Level).Zones![part.Zone].Name)),
            ],
            Gaps = verdicts.Gaps,
            Receivers = verdicts.Receivers,
            Warnings =
            [
                .. places.Parts.SelectMany(part => part.Criteria.Warnings()).Distinct(),
                .. simulates ? OfSpread(job, draws is not null) : [],
                .. places.Warnings.Take(10),
                .. RequestWarnings.Of(job),
                .. verdicts.Warnings.Where(warning => warning.Code != WarningCodes.NoSigma),
            ],
        };
        return draws is null ? byMedians : WithBand(byMedians, draws, whole.Passes);
    }

    private Assessment WithBand(Assessment assessment, Dictionary<Part, double[]> draws, bool passesByMedians)
    {
        var groups = places.Parts.GroupBy(part => part.Group).ToList();
        var numbers = Enumerable.Range(0, ErrorDraws.Count);
        double[] shares = [.. numbers.Select(draw => MeanOver(places.Parts, part => draws[part][draw])).Order()];
        var probability = Rounding.Share(numbers.Average(draw => Reach(groups, part => draws[part][draw]) ? 1 : 0));

        // The project's confidence is of the whole design, and a zone's is of that zone.
        var zonesAreSure = places
            .Parts.Where(part => part.Zone >= 0)
            .All(zone =>
                draws[zone].Average(share => share >= zone.Criteria.Share - RoundingError ? 1 : 0)
                >= (zone.Criteria.Requirement.Confidence ?? 0)
            );
        var tail = (int)(ErrorDraws.Count * (1 - BandConfidence) / 2);
        return assessment with
        {
            Passes = passesByMedians && zonesAreSure && probability >= (context.Request.Requirement?.Confidence ?? 0),
            ExpectedShare = Rounding.Share(shares.Average()),
            ShareBand = new ShareBand(
                BandConfidence,
                Rounding.Share(shares[tail]),
                Rounding.Share(shares[^(tail + 1)])
            ),
            PassProbability = probability,
            Warnings =
                zonesAreSure || !passesByMedians
                    ? assessment.Warnings
                    :
                    [
                        new(
                            WarningCodes.RequirementUnmet,
                            "A zone passes by its median levels, but with less than its own confidence."
                        )
                        {
                            Path = "plan.floors[].zones[].requirement.confidence",
                        },
                        .. assessment.Warnings,
                    ],
        };
    }

    private static CriterionShare[] CriteriaOf(
        IReadOnlyList<Part> parts,
        Verdicts verdicts,
        Func<Criteria, Criteria> ease
    )
    {
        var counts = parts.SelectMany(part =>
        {
            var cellsByFailures = verdicts.Failures[part].CountBy(failures => failures).ToList();
            return ease(part.Criteria)
                .All.Select(
                    (criterion, bit) =>
                        (
                            Criterion: criterion,
                            All: part.Members.Length,
                            Met: cellsByFailures.Where(kind => (kind.Key >> bit & 1) == 0).Sum(kind => kind.Value)
                        )
                );
        });
        return
        [
            .. counts
                .GroupBy(count => count.Criterion.Layer)
                .OrderBy(layer => layer.Key.Order)
                .Select(layer => new CriterionShare(
                    layer.Key.Criterion,
                    RoundedDown((double)layer.Sum(count => count.Met) / layer.Sum(count => count.All)),
                    layer.Key.Name,
                    layer.Select(count => count.Criterion.Limit).Distinct().ToList() is [var only] ? only : null
                )),
        ];
    }

    private IEnumerable<Warning> OfSpread(PlanJob job, bool hasSpread)
    {
        if (!hasSpread)
        {
            var verdict = Confidence is null
                ? ""
                : " The required confidence cannot be shown, so the design does not pass.";
            yield return new(
                WarningCodes.NoSigma,
                $"{job.ModelId} gives no spread, so there is no band and no chance of passing.{verdict} "
                    + "Use a model that has one, or send sigmaDb."
            )
            {
                Path = "model",
            };
        }
        else if (job.Solver.OwnModelId is not null || job.MainModel.SharedErrorCount == 0)
        {
            yield return new(
                WarningCodes.InputAssumed,
                "The band holds only the scatter within one building, and not the "
                    + "chance that the model is out for this "
                    + "building as a whole, so it is too narrow. The default model and a calibrated one allow for both."
            )
            {
                Path = "model",
            };
        }

        if (job.Project.Fading == Fading.Rayleigh)
        {
            yield return new(
                WarningCodes.InputIgnored,
                "A design is judged by local mean levels, as a survey is: fading takes no part."
            )
            {
                Path = "fading",
            };
        }
    }
}
