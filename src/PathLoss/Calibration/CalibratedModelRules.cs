using System.Text.RegularExpressions;
using PathLoss.Calibration.Spatial;
using PathLoss.Calibration.Spatial.Fields;
using PathLoss.Calibration.Spatial.Learning;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>Checks a model document that has come from outside.</summary>
internal static partial class CalibratedModelRules
{
    public const string IdRule = "Must be letters and digits, with hyphens between them.";

    public static bool IsId(string id) => IdPattern().IsMatch(id);

    public static void Check(CalibratedModel document, List<InputFault> faults)
    {
        if (document.FormatVersion != CalibratedModel.CurrentFormatVersion)
        {
            var message = $"Is {document.FormatVersion}; this version reads {CalibratedModel.CurrentFormatVersion}.";
            faults.Add(new InputFault("formatVersion", message));
            return;
        }

        var start = faults.Count;
        MemberRules.Check(document, faults);
        if (faults.Count > start)
        {
            return;
        }

        if (!IsId(document.Id))
        {
            faults.Add(new InputFault("id", IdRule));
        }

        CheckTerms(document, faults);
        CheckValidity(document.Validity ?? new Validity(), faults);
        foreach (var (i, offset) in (document.Transmitters ?? []).Index())
        {
            if (
                offset.TermWeights.Count != document.Terms.Count
                || offset.TermWeights.Any(one => !(Math.Abs(one) <= 1e12))
            )
            {
                faults.Add(new InputFault($"transmitters[{i}].termWeights", "Must hold one number for each term."));
            }
        }

        CheckResiduals(document.Spatial?.Transmitters ?? [], faults);
        if (document.Spatial is { Building: { } building } spatial && faults.Count == start)
        {
            CheckBuilding(building, spatial.Transmitters, faults);
        }
    }

    private static void CheckBuilding(
        LearnedBuilding building,
        IReadOnlyList<SurveyedTransmitter> transmitters,
        List<InputFault> faults
    )
    {
        var storeysM = building.StoreysM;
        if (
            storeysM.Count < 2
            || !storeysM.Zip(storeysM.Skip(1)).All(pair => pair.First < pair.Second && pair.Second - pair.First < 1e5)
        )
        {
            faults.Add(new InputFault("spatial.building.storeysM", "Must be two or more rising heights."));
            return;
        }

        if (transmitters.Sum(one => one.Residuals.Count / 4) is 0 or > SurveyCells.MaxCount)
        {
            faults.Add(new InputFault("spatial.transmitters", $"Must hold from 1 to {SurveyCells.MaxCount} places."));
            return;
        }

        // Each link crosses the lattice of every loss field, so these bound the work that a document can ask for.
        var extentM = new SiteFrame(transmitters, storeysM).ExtentM;
        if (
            building.Fields.Where(one => one.Kind == FieldKind.Loss).Sum(one => extentM / one.Spacing)
            > LossBasis.MaxCellsAcross
        )
        {
            faults.Add(
                new InputFault("spatial.building.fields", "The loss fields are too fine for the surveyed area.")
            );
        }
    }

    private static void CheckResiduals(IReadOnlyList<SurveyedTransmitter> transmitters, List<InputFault> faults)
    {
        for (var i = 0; i < transmitters.Count; i++)
        {
            var numbers = transmitters[i].Residuals;
            if (numbers.Count % 4 != 0 || numbers.Any(number => !(Math.Abs(number) <= Physics.MaxCoordinateM)))
            {
                faults.Add(
                    new InputFault($"spatial.transmitters[{i}].residuals", "Must be x, y, z and a residual, repeated.")
                );
            }
        }
    }

    private static void CheckTerms(CalibratedModel document, List<InputFault> faults)
    {
        var count = document.Terms.Count;
        if (count == 0)
        {
            faults.Add(new InputFault("terms", "Must not be empty."));
        }

        if (
            document.Covariance.Count != count * count
            || document.Covariance.Any(value => !(Math.Abs(value) < 1e30))
            || Enumerable.Range(0, count).Any(i => document.Covariance[(i * count) + i] < 0)
        )
        {
            faults.Add(new InputFault("covariance", $"Must be a covariance matrix of {count} × {count} numbers."));
        }

        for (var i = 0; i < count; i++)
        {
            var term = document.Terms[i];
            var lacksAt = term.Kind switch
            {
                TermKind.NearDistance or TermKind.FarDistance => term.At is not > 0,
                TermKind.LevelPower => term.At is not (1 or 2 or 3 or 4 or 5),
                TermKind.FloorCount or TermKind.LowLevels or TermKind.HighLevels or TermKind.Level => term.At is null,
                _ => false,
            };
            var lacksOf = term is { Kind: TermKind.Walls or TermKind.Column or TermKind.LogColumn, Of: null };
            if (lacksAt || lacksOf)
            {
                var message = $"Is missing or out of range for a term of the kind {Names.Kebab(term.Kind)}.";
                faults.Add(new InputFault($"terms[{i}].{(lacksAt ? "at" : "of")}", message));
            }

            CheckInterval($"terms[{i}].bandMhz", term.BandMhz, 0, faults);
            CheckInterval($"terms[{i}].surveyed", term.Surveyed, -1e30, faults);
        }
    }

    private static void CheckValidity(Validity validity, List<InputFault> faults)
    {
        CheckInterval("validity.frequencyMhz", validity.FrequencyMhz, 1, faults);
        CheckInterval("validity.distanceM", validity.DistanceM, double.Epsilon, faults);
        foreach (var other in (Interval?[])[validity.FloorsCrossed, validity.Level, validity.AreaM2])
        {
            CheckInterval("validity", other, -1000, faults);
        }

        foreach (var other in (Interval?[])[validity.TxHeightM, validity.RxHeightM, validity.IndoorDistanceM])
        {
            CheckInterval("validity", other, 0, faults);
        }
    }

    private static void CheckInterval(string path, Interval? range, double least, List<InputFault> faults)
    {
        if (range is not null && !(range.Min >= least && range.Min <= range.Max && range.Max <= 1e30))
        {
            faults.Add(new InputFault(path, "Must be a possible range, with min no greater than max."));
        }
    }

    [GeneratedRegex(@"\A[A-Za-z0-9]+(-[A-Za-z0-9]+)*\z")]
    private static partial Regex IdPattern();
}
