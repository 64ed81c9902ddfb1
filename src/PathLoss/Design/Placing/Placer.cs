using PathLoss.Design.Assessing;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Design.Placing;

/// <summary>Finds the fewest access points that meet a requirement, or the best use of a given number.</summary>
internal sealed class Placer(PlacementProblem problem)
{
    private const double MarginStepDb = 6;
    private const double MostMarginDb = 36;
    private const int Bisections = 2;
    private const double QuickEffort = 0.1;

    /// <summary>How many times a layout is grown or thinned by one, and judged again.</summary>
    private const int MostSteps = 8;

    /// <summary>A layout that passes this much of the coarse grid has radios to spare.</summary>
    private const double FullShare = 0.995;

    /// <summary>How much coverage may be given up to keep access points apart.</summary>
    private const double SpareShare = 0.005;

    private readonly List<Warning> warnings = [.. problem.Type.Warnings];

    public static Placement Place(Predictor predictor, PlacementRequest request, DesignContext context) =>
        new Placer(new PlacementProblem(predictor, request, context)).Place(request.Count);

    private Placement Place(int? count)
    {
        if (count > problem.MostBoxes || (count == 0 && problem.Candidates.Existing.Length == 0))
        {
            throw new InputException(
                "count",
                $"Must be from 1 to {problem.MostBoxes}, for the limit on a project's radios (Transmitters)."
            );
        }

        var search = problem.Search(marginDb: 0, effort: 1);
        var trial = count is { } given ? BestOf(given, search) : Fewest(search);
        if (trial.Assessment is null)
        {
            // Nothing helps anywhere, but an answer with one radio still shows by how much.
            trial = problem.Try(search.Best([], count: 1));
        }

        trial = Separated(trial);
        var (order, shares) = search.Rank(trial.Sites);
        var job = problem.JobWith(order);
        var assessment = problem.Assessor.Assess(job);
        var curve = shares
            .Select(
                (share, added) =>
                    new CurvePoint(
                        added,
                        added == order.Length
                            ? trial.Assessment!.Share
                            : Math.Min(Rounding.Share(share), trial.Assessment!.Share)
                    )
            )
            .Skip(problem.Candidates.Existing.Length == 0 ? 1 : 0);
        warnings.AddRange(assessment.Warnings.Where(warning => warning.Path == "requirement"));
        warnings.AddRange(new PlacementWarnings(problem, search, count).Of(trial, assessment));
        return new Placement(job.Project, assessment, [.. curve], warnings);
    }

    private LayoutTrial BestOf(int count, LayoutSearch search) =>
        Spread(problem.Try(search.Best([], count)), search.Share);

    /// <summary>
    /// Where all passes with room to spare, moves the radios for the widest margin that costs no coverage.
    /// </summary>
    private LayoutTrial Spread(LayoutTrial best, double share)
    {
        for (var marginDb = MarginStepDb; share >= FullShare && marginDb <= MostMarginDb; marginDb += MarginStepDb)
        {
            var wider = problem.Search(marginDb, QuickEffort);
            var trial = problem.Try(wider.Best(best.Sites, best.Sites.Length));
            share = wider.Share;
            best = trial.Assessment?.Share >= best.Assessment?.Share && (trial.Passes || !best.Passes) ? trial : best;
        }

        return best;
    }

    /// <summary>
    /// A second level is most easily met by two access points side by side, which is no use for roaming. So where
    /// as many will also pass further apart, they are moved apart.
    /// </summary>
    private LayoutTrial Separated(LayoutTrial trial)
    {
        const double WideApartM = 6;
        var near = problem.Candidates.Within(WideApartM);
        if (!trial.Passes || !trial.Sites.Any(site => near[site].Count(trial.Sites.Contains) > 1))
        {
            return trial;
        }

        var sites = problem.Search(marginDb: 0, effort: 1, WideApartM).Best([], trial.Sites.Length);
        var apart = problem.Try(sites);
        return
            sites.Length == trial.Sites.Length
            && apart.Passes
            && apart.Assessment!.Share >= trial.Assessment!.Share - SpareShare
            ? apart
            : trial;
    }

    private LayoutTrial Fewest(LayoutSearch search)
    {
        var asItIs = problem.Try([]);
        if (asItIs.Passes)
        {
            return asItIs;
        }

        if (problem.Assessor.Confidence is not null && search.IsWithinReach)
        {
            return FewestWithConfidence();
        }

        // The search's grid is coarse, so its layout may just miss on the fine one; and a costly method may do better.
        var trial = problem.Try(search.Fewest(problem.MostBoxes));
        return trial.Passes ? (problem.Job.Solver.IsCostly ? Thin(trial, search) : Spread(trial, search.Share))
            : search.IsWithinReach ? Grow(trial)
            : trial;
    }

    /// <summary>
    /// Adds one at a time, for a slightly higher level each time, so that the added ones find work to do.
    /// </summary>
    private LayoutTrial Grow(LayoutTrial trial)
    {
        const double MarginPerStepDb = 0.25;
        var best = trial;
        for (var step = 0; step < MostSteps && !trial.Passes && trial.Sites.Length < problem.MostBoxes; step++)
        {
            var search = problem.Search(step * step * MarginPerStepDb, QuickEffort);
            trial = problem.Try(
                search.Best(
                    trial.Sites,
                    Math.Min(trial.Sites.Length + 1 + (step * trial.Sites.Length / 50), problem.MostBoxes)
                )
            );
            best = trial.Passes || trial.Assessment?.Share > best.Assessment?.Share + 0.002 ? trial : best;
        }

        return best;
    }

    private LayoutTrial Thin(LayoutTrial trial, LayoutSearch search)
    {
        for (var step = 0; step < MostSteps && trial.Sites.Length > 0; step++)
        {
            var fewer = problem.Try(search.Best(trial.Sites, trial.Sites.Length - 1));
            if (!fewer.Passes)
            {
                break;
            }

            trial = fewer;
        }

        return trial;
    }

    /// <summary>
    /// Designs for a margin over every limit, and finds the least margin that gives the chance of passing.
    /// </summary>
    private LayoutTrial FewestWithConfidence()
    {
        LayoutTrial At(double marginDb) => problem.Try(problem.Search(marginDb, QuickEffort).Fewest(problem.MostBoxes));

        var marginDb = 0.0;
        var best = At(marginDb);
        if (best.Assessment is { PassProbability: null })
        {
            throw new InputException(
                "requirement.confidence",
                $"Needs a model with a spread, and {best.Assessment.Model} has none. Use another, or send sigmaDb."
            );
        }

        while (!best.Passes && marginDb < MostMarginDb)
        {
            marginDb += MarginStepDb;
            var trial = At(marginDb);
            best =
                trial.Passes || trial.Assessment?.PassProbability > (best.Assessment?.PassProbability ?? 0) + 0.01
                    ? trial
                    : best;
            if (!trial.Passes && !problem.Search(marginDb, QuickEffort).IsWithinReach)
            {
                return best;
            }
        }

        for (var halving = 1; halving <= Bisections && best.Passes && marginDb > 0; halving++)
        {
            var lessDb = marginDb - (MarginStepDb / (1 << halving));
            var trial = At(lessDb);
            (best, marginDb) =
                trial.Passes && trial.Sites.Length <= best.Sites.Length ? (trial, lessDb) : (best, marginDb);
        }

        return best.Passes ? Thin(best, problem.Search(marginDb, QuickEffort)) : best;
    }
}
