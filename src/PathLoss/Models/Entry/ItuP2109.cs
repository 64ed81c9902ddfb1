using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Entry;

internal sealed class ItuP2109 : IPathLossModel
{
    private const double DbPerDegree = 0.212;
    private const double FloorDb = -3;

    private static readonly ModelParameter[] Coefficients =
    [
        .. "rstuvwxyz".Select(letter => new ModelParameter($"{letter}", $"{letter} of Table 1, in dB.", -50, 50)),
    ];

    public ModelCard Card { get; } =
        new()
        {
            Id = "itu-p2109",
            Name = "ITU-R P.2109 building entry loss",
            Scenario = Scenario.Into,
            IsEntryLoss = true,
            Equation =
                "10 log(10^(A/10) + 10^(B/10) + 10^(−0.3)); A = r + s g + t g² + 0.212 |θ| + q (u + v g), "
                + "B = w + x g + q (y + z g); g = log f_GHz, q the normal quantile",
            Source = "ITU-R P.2109-2 (2023), Table 1",
            Notes =
                "The spread over all buildings and locations. It is not normal: bands come from its quantiles, "
                + "and σ is "
                + "computed from them. There is no depth term, "
                + "and the loss tends to −3 dB at the lowest probabilities.",
            Parameters = Coefficients,
            Presets =
            [
                new(
                    "traditional",
                    "Plain glass and masonry",
                    [12.64, 3.72, 0.96, 9.6, 2.0, 9.1, -3.0, 4.5, -2.0],
                    null
                ),
                new(
                    "thermally-efficient",
                    "Metallised glass and foil",
                    [28.19, -3.0, 8.48, 13.5, 3.8, 27.8, -2.9, 9.4, -2.1],
                    null
                ),
            ],
            Requires = [Input.FrequencyMhz],
            Accepts = [Input.Construction, Input.ElevationDeg],
            Validity = new() { FrequencyMhz = new(80, 100_000) },
            Preference = 60,
            Example = new()
            {
                Preset = "traditional",
                Link = new()
                {
                    FrequencyMhz = 3500,
                    ElevationDeg = 0,
                    OutdoorLossDb = 105,
                    OutdoorSigmaDb = 6,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        context.IsThermallyEfficient() ? "thermally-efficient" : "traditional";

    public LossDistribution Predict(ModelContext context)
    {
        if (context.Link.ElevationDeg is null)
        {
            context.Assume(Input.ElevationDeg, "the path is taken to be horizontal.");
        }

        var g = context.LogFrequencyGhz;
        double Of(char letter) => context[Coefficients[letter - 'r']];
        var firstDb =
            Of('r') + (Of('s') * g) + (Of('t') * g * g) + (DbPerDegree * Math.Abs(context.Link.ElevationDeg ?? 0));
        var secondDb = Of('w') + (Of('x') * g);

        // Far above 100 GHz a slope would turn negative, and the quantiles would no longer rise.
        var firstSlopeDb = Math.Max(Of('u') + (Of('v') * g), 0);
        var secondSlopeDb = Math.Max(Of('y') + (Of('z') * g), 0);
        var loss = LossDistribution.FromNormalScore(
            score =>
                10
                * Physics.Log10(
                    Physics.PowerRatio(firstDb + (score * firstSlopeDb))
                        + Physics.PowerRatio(secondDb + (score * secondSlopeDb))
                        + Physics.PowerRatio(FloorDb)
                ),
            SigmaBasis.Derived
        );
        context.Add("entry loss", loss.MedianDb);
        return loss;
    }
}
