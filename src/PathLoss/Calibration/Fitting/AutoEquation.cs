using PathLoss.Descriptors;
using PathLoss.Models;
using static PathLoss.Calibration.Fitting.SurveyTerms;

namespace PathLoss.Calibration.Fitting;

/// <summary>
/// The terms and priors of the form <c>auto</c>. They are for the lowest band; each higher band adds a term to each,
/// whose prior keeps the bands alike until the readings say otherwise.
/// </summary>
internal sealed class AutoEquation(Survey survey, SurveyTerms surveyed)
{
    private const double OffsetsDb = 2.5;
    private const double OffsetsOfUnknownPowerDb = 4;
    private const double BandOffsetDb = 6;
    private const double BandOffsetOfUnknownPowerDb = 10;
    private const double BandExponent = 0.3;
    private const double BandShareOfDeviation = 0.8;

    private readonly SurveyBands bands = new(survey.Readings);
    private readonly bool hasSight = survey.Readings.All(reading => reading.Link.LineOfSight is not null);

    public Equation Write()
    {
        var lowestMhz = bands.CentreMhz(0);
        var terms = Terms().ToList();
        var ofBands = Enumerable
            .Range(1, surveyed.HasFrequency ? bands.Count - 1 : 0)
            .SelectMany(band => terms.Where(one => DiffersIn(band, one.Term)).Select(one => InBand(band, one)))
            .OrderBy(one => one.Term.Kind != TermKind.Constant)
            .Take(CalibratedModel.MaxTerms - terms.Count);
        List<(FittedTerm Term, Prior Prior)> all = [.. terms.Select(one => (one.Term, one.At(lowestMhz))), .. ofBands];
        return new Equation(CalibrationForm.Auto, all.ConvertAll(one => one.Term))
        {
            Priors = all.ConvertAll(one => one.Prior),
            PriorScatterDb = Priors.ScatterDb,
            PriorScatterReadings = Priors.ScatterReadings,
            PriorOffsetsDb = survey.PowerIsUnknown ? OffsetsOfUnknownPowerDb : OffsetsDb,
            CountsWalls = surveyed.HasWalls,

            // Floors that were crossed and not counted are already in the other terms.
            CountsFloors = !surveyed.HasUncountedFloors,
        };
    }

    private IEnumerable<Belief> Terms()
    {
        yield return new(Offset, _ => survey.PowerIsUnknown ? Priors.FreeOffset : Priors.SurveyOffset);
        var exponent =
            surveyed.HasWalls ? Priors.ExponentWithWalls
            : hasSight ? Priors.ExponentInSight
            : Priors.ExponentWithoutWalls;
        yield return new(Exponent, _ => exponent);
        foreach (var wall in surveyed.Walls())
        {
            yield return new(surveyed.WallTerm(wall), mhz => WallPrior(wall, mhz));
        }

        foreach (var slab in surveyed.Slabs())
        {
            yield return new(surveyed.FloorTerm("first_floor", TermKind.FirstFloor, slab), mhz => Floor(slab, mhz));
            yield return new(surveyed.FloorTerm("further_floors", TermKind.FurtherFloors, slab), mhz =>
                Floor(slab, mhz)
            );
        }

        if (hasSight)
        {
            var step = surveyed.HasWalls ? Priors.ObstructedStepWithWalls : Priors.ObstructedStep;
            yield return new(Term("obstructed", TermKind.Obstructed), _ => step);
        }

        if (hasSight && !surveyed.HasWalls)
        {
            yield return new(Term("obstructed_exponent", TermKind.ObstructedDistance), _ => Priors.ObstructedExponent);
        }
    }

    private Prior Floor(SlabKind slab, double frequencyMhz) =>
        (slab.StatedLossDb ?? survey.ComputedLossDb?.Invoke(slab.Material!, frequencyMhz)) is { } givenDb
            ? Priors.ToCheck(givenDb)
            : Priors.Floor(new Link { FloorMaterial = slab.Material }, frequencyMhz);

    private Prior WallPrior(CrossedWall wall, double frequencyMhz) =>
        (wall.StatedLossDb ?? survey.ComputedLossDb?.Invoke(wall.Name, frequencyMhz)) is { } givenDb
            ? Priors.ToCheck(givenDb)
            : Priors.Wall(wall, frequencyMhz);

    /// <summary>A plan that states a loss for each band has a term for each already.</summary>
    private bool DiffersIn(int band, FittedTerm term)
    {
        bool IsStatedIn(Link link) =>
            term.Kind == TermKind.Walls
                ? link.Walls!.Any(wall => wall.LossDb == term.StatedLossDb)
                : link.FloorLossDb == term.StatedLossDb;
        var links = survey.Readings.Select(reading => reading.Link);
        return term.StatedLossDb is null
            || (
                links.Any(link => bands.IndexOf(link) == band && IsStatedIn(link))
                && links.Any(link => bands.IndexOf(link) < band && IsStatedIn(link))
            );
    }

    private (FittedTerm Term, Prior Prior) InBand(int band, Belief belief)
    {
        var mhz = bands.CentreMhz(band);
        var here = belief.At(mhz);
        var deviation = belief.Term.Kind switch
        {
            TermKind.Constant => survey.PowerIsUnknown ? BandOffsetOfUnknownPowerDb : BandOffsetDb,
            TermKind.Distance => BandExponent,
            _ => BandShareOfDeviation * here.Deviation,
        };
        var term = belief.Term with
        {
            Name = FormattableString.Invariant($"{belief.Term.Name}_extra_at_{mhz:0}mhz"),
            BandMhz = bands.ReachOf(band),
        };
        return (term, new Prior(here.Mean - belief.At(bands.CentreMhz(0)).Mean, deviation));
    }

    /// <summary>A term, and its prior at a frequency in MHz.</summary>
    private sealed record Belief(FittedTerm Term, Func<double, Prior> At);
}
