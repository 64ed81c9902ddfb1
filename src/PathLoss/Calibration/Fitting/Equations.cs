using PathLoss.Text;
using PathLoss.Validation;
using static PathLoss.Calibration.Fitting.SurveyTerms;

namespace PathLoss.Calibration.Fitting;

/// <summary>Writes each form's equation for the columns that a survey has.</summary>
internal sealed class Equations(Survey survey, CalibrationOptions options, CancellationToken cancellation)
{
    private const int BreakpointTrials = 24;
    private const int BreakpointSample = 4000;

    private readonly IReadOnlyList<Reading> readings = survey.Readings;
    private readonly SurveyTerms surveyed = new(survey.Readings);
    private readonly CalibrationForm form = options.Form ?? CalibrationForm.Auto;

    /// <summary>A form that is pinned to free space is freed where the power is unknown.</summary>
    private FittedTerm[] OffsetIfNeeded => survey.PowerIsUnknown ? [Offset] : [];

    public Equation Write()
    {
        var equation = form switch
        {
            CalibrationForm.Auto => Auto(),
            CalibrationForm.CloseIn => FromFreeSpace([.. OffsetIfNeeded, Exponent]),
            CalibrationForm.FloatingIntercept => new Equation(form, [Intercept, Exponent]),
            CalibrationForm.DualSlope => DualSlope(),
            CalibrationForm.FloorAttenuation => FloorAttenuation(),
            CalibrationForm.MultiWall => MultiWall(),
            CalibrationForm.FloorPolynomial => FloorPolynomial(),
            CalibrationForm.HeightGain => HeightGain(),
            CalibrationForm.EntryLoss => EntryLoss(),
            _ => Regression(),
        };
        if (equation.Terms.Count > CalibratedModel.MaxTerms)
        {
            throw new InputException(
                "file",
                $"The fit has {equation.Terms.Count} terms; the limit is {CalibratedModel.MaxTerms}."
            );
        }

        var held = Held(equation.Terms);
        return equation with
        {
            Held = held,
            Priors = [.. equation.Priors.Select((prior, i) => prior with { Mean = held[i] ?? prior.Mean })],
            Significance = options.Stepwise == true ? options.Significance ?? 0.01 : null,
        };
    }

    private Equation Auto()
    {
        var equation = new AutoEquation(survey, surveyed).Write();
        return equation with { AddsFreeSpaceAt1M = FromFreeSpace([]).AddsFreeSpaceAt1M };
    }

    private Equation DualSlope()
    {
        Equation At(double breakpointM) =>
            new(
                form,
                [
                    Intercept,
                    Term("near_exponent", TermKind.NearDistance, breakpointM),
                    Term("far_exponent", TermKind.FarDistance, breakpointM),
                ]
            );

        if (options.BreakpointM is { } givenM)
        {
            return At(givenM);
        }

        // Three passes, each between the neighbours of the last best, over the middle 90 % of the distances.
        var distances = readings.Select(reading => Math.Log(reading.Link.DistanceM!.Value)).Order().ToList();
        var low = distances[distances.Count / 20];
        var high = distances[^((distances.Count / 20) + 1)];
        var best = low;
        for (var pass = 0; pass < 3; pass++)
        {
            var from = low;
            var step = (high - low) / (BreakpointTrials + 1);
            best = Enumerable
                .Range(1, BreakpointTrials)
                .Select(i => from + (i * step))
                .MinBy(log => Misfit(At(Math.Exp(log))));
            low = best - step;
            high = best + step;
        }

        return At(Math.Max(Math.Round(Math.Exp(best), 2), 0.01));
    }

    private Equation FloorAttenuation()
    {
        Require(surveyed.Slabs().Count > 0, "a floors column, with some links that cross a floor");
        var factors = surveyed
            .Slabs()
            .SelectMany(slab =>
                readings
                    .Where(reading => SlabKind.AllOf(reading.Link).Contains(slab))
                    .Select(reading => reading.Link.FloorsCrossed!.Value)
                    .Distinct()
                    .Order()
                    .Select(count =>
                        surveyed.FloorTerm($"floors_{count}", TermKind.FloorCount, slab) with
                        {
                            At = count,
                        }
                    )
            );
        return FromFreeSpace([.. OffsetIfNeeded, Exponent, .. factors]) with { CountsFloors = true };
    }

    private Equation MultiWall()
    {
        Require(surveyed.HasWalls, "wall counts, in columns such as walls_brick, or a plan to count them on");
        var floors = surveyed.LinearFloorTerms();
        return FromFreeSpace([Offset, Exponent, .. surveyed.Walls().Select(surveyed.WallTerm), .. floors]) with
        {
            CountsWalls = true,
            CountsFloors = !surveyed.HasUncountedFloors,
        };
    }

    private Equation FloorPolynomial()
    {
        Levels();
        var powers = Enumerable
            .Range(1, options.Degree ?? 3)
            .Select(power => Term(power == 1 ? "level" : $"level^{power}", TermKind.LevelPower, power));
        return new Equation(form, [Intercept, .. powers]);
    }

    private Equation HeightGain()
    {
        var levels = Levels();
        var distanceVaries =
            surveyed.HasDistance && readings.Any(reading => reading.Link.DistanceM != readings[0].Link.DistanceM);
        Equation At(int level) =>
            new(
                form,
                [
                    Intercept,
                    Term("lower_levels", TermKind.LowLevels, level),
                    Term("upper_levels", TermKind.HighLevels, level),
                    .. distanceVaries ? [Exponent] : Array.Empty<FittedTerm>(),
                ]
            );

        Require(
            options.BreakLevel is not null || levels.Count >= 3,
            "readings on three levels or more, or a breakLevel"
        );
        return At(options.BreakLevel ?? levels[1..^1].MinBy(level => Misfit(At(level))));
    }

    /// <summary>Building loss is the mean room loss over a floor (Martijn and Herben 2003, §I).</summary>
    private Equation EntryLoss()
    {
        var levels = readings.Select(reading => reading.Floor?.Level ?? 0).Distinct().Order().ToList();
        return new Equation(
            form,
            levels.Count == 1
                ? [Term("entry_loss", TermKind.Constant)]
                : [.. levels.Select(level => Term($"entry_loss_level_{level}", TermKind.Level, level))]
        );
    }

    private Equation Regression()
    {
        var chosen = surveyed.Predictors(options.Predictors);
        Require(chosen.Count > 0, "at least one column of numbers beside the loss");
        return new Equation(form, [Intercept, .. chosen])
        {
            CountsWalls =
                chosen.Any(term => term.Kind == TermKind.Walls)
                && surveyed.Walls().All(wall => chosen.Contains(surveyed.WallTerm(wall))),
            CountsFloors = chosen.Any(SlabTerms.IsFloorTerm),
        };
    }

    private double?[] Held(IReadOnlyList<FittedTerm> terms)
    {
        var held = new double?[terms.Count];
        foreach (var (name, value) in options.Fixed ?? new Dictionary<string, double>())
        {
            var path = $"fixed.{Names.Shorten(name)}";
            held[terms.ToList().IndexOf(Find(terms, name, path))] =
                Math.Abs(value) <= 1e6 ? value : throw new InputException(path, "Must be from -1000000 to 1000000.");
        }

        return held;
    }

    /// <summary>With no frequency and no power the offset is free anyway, and takes the free-space loss in.</summary>
    private Equation FromFreeSpace(FittedTerm[] terms) =>
        surveyed.HasFrequency || survey.PowerIsUnknown
            ? new Equation(form, terms) { AddsFreeSpaceAt1M = surveyed.HasFrequency }
            : throw new InputException("frequencyMhz", "Is required: the survey has no frequency column.");

    private List<int> Levels()
    {
        Require(
            readings.All(reading => reading.Floor?.Level is not null),
            "a level column, with the receiver's storey"
        );
        return [.. readings.Select(reading => reading.Floor!.Level!.Value).Distinct().Order()];
    }

    private double Misfit(Equation equation)
    {
        var stride = 1 + (readings.Count / BreakpointSample);
        var sample = new DesignTable([.. readings.Where((_, i) => i % stride == 0)], equation, cancellation);
        return LeastSquares.Fit(sample.Whole, equation)?.SigmaDb ?? 0;
    }

    private void Require(bool isMet, string what)
    {
        if (!isMet)
        {
            throw new InputException("form", $"The form {Names.Kebab(form)} needs {what}.");
        }
    }
}
