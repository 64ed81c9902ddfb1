using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Calibration;

/// <summary>The card of a calibrated model, read off its terms.</summary>
internal static class FittedCard
{
    public static ModelCard Of(CalibratedModel document)
    {
        var terms = document.Terms;
        var validity = document.Validity ?? new Validity();
        var requires = terms.Select(Required).OfType<Input>().ToList();
        if (document.AddsFreeSpaceAt1M || terms.Any(term => term.BandMhz is not null))
        {
            requires.Add(Input.FrequencyMhz);
        }

        var parameters = terms
            .Where(term =>
                term.Kind is TermKind.Column or TermKind.LogColumn && !Regressors.LinkColumns.ContainsKey(term.Of!)
            )
            .DistinctBy(term => term.Of, StringComparer.OrdinalIgnoreCase)
            .Select(term => new ModelParameter(term.Of!, "This link's value of the surveyed column.", -1e12, 1e12)
            {
                IsRequired = true,
            })
            .ToList();
        var isEntryLoss = document.Form == CalibrationForm.EntryLoss;
        return new ModelCard
        {
            Id = document.Id,
            Name = $"Calibrated: {Names.Kebab(document.Form)}",
            Scenario = isEntryLoss ? Scenario.Into : document.Scenario,
            IsEntryLoss = isEntryLoss,
            EntersFromStreetLevel = isEntryLoss,
            FitsAnyScenario = !isEntryLoss,
            IsAdditive = !isEntryLoss && !FollowsPositions(document) && terms.All(IsAdditive),
            Equation =
                (document.AddsFreeSpaceAt1M ? "FSPL(1 m) + terms: " : "Terms: ")
                + string.Join(
                    ", ",
                    terms.Select(term => FormattableString.Invariant($"{term.Name} = {term.Value:G4}"))
                ),
            Source = $"A survey of {Names.Count(document.Readings, "reading")}",
            Parameters = parameters,
            Requires = [.. requires.Distinct()],
            Accepts = [.. Accepted(document)],
            Validity = validity,
            Calibration = document,
            OwnMaterials = [.. terms.Where(term => term.Kind == TermKind.Walls).Select(term => term.Of!).Distinct()],
            OwnSlabs =
            [
                .. terms
                    .Where(term => SlabTerms.IsFloorTerm(term) && term.StatedLossDb is null)
                    .Select(term => term.Of)
                    .OfType<string>(),
            ],
            Example = Example(validity, parameters, isEntryLoss),
        };
    }

    private static Input? Required(FittedTerm term) =>
        term.Kind switch
        {
            TermKind.Distance or TermKind.NearDistance or TermKind.FarDistance or TermKind.ObstructedDistance =>
                Input.DistanceM,
            TermKind.LevelPower or TermKind.LowLevels or TermKind.HighLevels => Input.Level,
            TermKind.Column or TermKind.LogColumn when Regressors.LinkColumns.TryGetValue(term.Of!, out var own) =>
                own.Input == Input.LineOfSight ? null : own.Input,
            _ => null,
        };

    private static IEnumerable<Input> Accepted(CalibratedModel document) =>
        [
            .. document.CountsWalls ? [Input.Walls] : Array.Empty<Input>(),
            .. document.CountsFloors
                ? [Input.FloorsCrossed, Input.FloorMaterial, Input.FloorLossDb]
                : Array.Empty<Input>(),
            .. FollowsPositions(document) ? [Input.TxId, Input.TxPosition, Input.RxPosition] : Array.Empty<Input>(),
            .. document.Terms.Where(term => term.Kind == TermKind.Obstructed).Take(1).Select(_ => Input.LineOfSight),
            .. document.Spatial?.IsByLevel == true || document.Terms.Any(term => term.Kind == TermKind.Level)
                ? [Input.Level]
                : Array.Empty<Input>(),
        ];

    private static bool FollowsPositions(CalibratedModel document) =>
        document.Spatial is not null || document.Transmitters is { Count: > 0 };

    private static bool IsAdditive(FittedTerm term) =>
        term.Kind is TermKind.Constant or TermKind.Distance or TermKind.Walls || SlabTerms.IsFloorTerm(term);

    private static PredictionRequest Example(Validity validity, List<ModelParameter> parameters, bool isEntryLoss)
    {
        static double? Middle(Interval? range) => range is null ? null : Math.Round((range.Min + range.Max) / 2, 1);
        return new PredictionRequest
        {
            Parameters = parameters.Count == 0 ? null : parameters.ToDictionary(parameter => parameter.Name, _ => 1.0),
            Floor = validity.Level is { } levels ? new Floor { Level = (int)levels.Min } : null,
            Link = new Link
            {
                FrequencyMhz = Middle(validity.FrequencyMhz) ?? Calibrator.NominalFrequencyMhz,
                DistanceM = Middle(validity.DistanceM) ?? 10,
                OutdoorLossDb = isEntryLoss ? 100 : null,
            },
        };
    }
}
