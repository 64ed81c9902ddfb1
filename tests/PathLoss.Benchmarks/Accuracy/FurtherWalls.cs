using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using PathLoss.Models.Within;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>Asks whether further walls should cost less, as further floors do.</summary>
internal static class FurtherWalls
{
    private static readonly BlindSurvey Warsaw = new("Warsaw", "warsaw-ble-flat");
    private static readonly BlindSurvey Hcxy = new("HCXY, 2.4 GHz", "sod-hcxy-wifi") { Group = "2g4" };

    // The K of K ln(1 + W / K). The last is so large that no wall is cheaper than the first.
    private static readonly double[] KneesDb = [5, 10, 20, 30, 45, 70, 100, 150, 250, 1e6];

    public static string Write(string folder)
    {
        var surveys = BlindSurvey.Load(
            folder,
            NoReadings.Comms,
            NoReadings.Library,
            NoReadings.Auckland,
            Warsaw,
            NoReadings.Dresden,
            Hcxy
        );
        var fits = surveys.ConvertAll(survey =>
            Array.ConvertAll(KneesDb, kneeDb => Fit(survey, (sumDb, _) => kneeDb * Math.Log(1 + (sumDb / kneeDb))))
        );
        var rows = surveys.Select(
            (survey, leftOut) =>
            {
                var knee = KneesDb
                    .Index()
                    .MinBy(one => fits.Where((_, i) => i != leftOut).Sum(fit => fit[one.Index].Cost));
                var asFloors = Fit(survey, (sumDb, count) =>
                    count == 0 ? 0 : sumDb * CommonTerms.EffectiveFloors(count) / count
                );
                var unheard = survey.Links.Average(link => link.LossDb is null ? 1.0 : 0);
                return $"{survey.Name} | {unheard:P0} | {fits[leftOut][^1].SigmaDb:0.0} | "
                    + $"{asFloors.SigmaDb:0.0} | {fits[leftOut][knee.Index].SigmaDb:0.0}";
            }
        );
        return $"""
            ### Should further walls cost less?

            Each cell is the scatter in dB that is left once the building's own offset is taken out, with unheard links
            counted. "As floors" applies COST 231's law for floors to the walls. "Fitted" charges K ln(1 + W / K) for
            walls that add up to W dB, with K fitted to the other buildings.

            {AccuracyReport.Table("building | unheard | every wall in full | as floors | fitted", rows)}

            The buildings disagree. The law for floors helps in the surveys that keep only the links that were heard. It
            does not help in the two that also record what was not heard, and in Dresden it does much harm. A law that
            is fitted to some buildings gains almost nothing in another. An error in that direction would promise
            coverage that does not exist, so `typical-building` charges every wall in full.
            """;
    }

    /// <summary>
    /// The most likely offset, scatter and miss rate, and the negative log-likelihood per heard link.
    /// </summary>
    private static (double SigmaDb, double Cost) Fit(BlindSurvey survey, Func<double, int, double> wallsDb)
    {
        var bare = survey.Predict(TypicalSpread.Surveyed, link => link with { Walls = [] });
        var walled = survey.Predict(TypicalSpread.Surveyed);
        var excesses = survey
            .Links.Select(
                (link, i) =>
                {
                    var count = link.Link.Walls!.Sum(wall => wall.Count);
                    var medianDb = bare[i].MedianDb + wallsDb(walled[i].MedianDb - bare[i].MedianDb, count);
                    return (IsHeard: link.LossDb is not null, Db: (link.LossDb ?? survey.LimitDb) - medianDb);
                }
            )
            .ToLookup(one => one.IsHeard, one => one.Db);
        double Cost(double offsetDb, double logSigma, double missLogit)
        {
            var sigmaDb = Math.Exp(logSigma);
            var missRate = excesses.Contains(false) ? SpecialFunctions.Logistic(missLogit) : 0;
            var heard = excesses[true].Sum(db => Normal.PDFLn(offsetDb, sigmaDb, db) + Math.Log(1 - missRate));
            var unheard = excesses[false].Sum(db => Math.Log(1 - ((1 - missRate) * Normal.CDF(offsetDb, sigmaDb, db))));
            return -(heard + unheard) / excesses[true].Count();
        }

        var best = FindMinimum.OfFunction(Cost, excesses[true].Average(), 2, -2, tolerance: 1e-7, maxIterations: 5000);
        return (Math.Exp(best.Item2), Cost(best.Item1, best.Item2, best.Item3));
    }
}
