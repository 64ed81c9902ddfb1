using PathLoss.Design;
using PathLoss.Formats.Plans;
using PathLoss.Formats.Surveys;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;
using PathLoss.Surveys;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>How often an assessment's band holds the share that a survey found.</summary>
internal static class ShareBands
{
    private const int Readings = 30;
    private const int FewestSpots = 20;

    /// <summary>The limits on the level: those that so many of the other transmitters' readings reach.</summary>
    private static readonly double[] LimitShares = [0.5, 0.8];

    public static string Write(string folder)
    {
        var sites = Sites(folder).Select(site => (site.Name, Trials: Trials(folder, site))).ToList();
        static string Row(string name, IEnumerable<(bool Holds, double Width)> trials) =>
            $"| {name} | {trials.Count()} | {trials.Average(one => one.Holds ? 100 : 0):0} "
            + $"% | {100 * trials.Average(one => one.Width):0} |";

        return $"""
            ## The band on a covered share

            Each transmitter is left out in turn, and `auto` is calibrated on {Readings} readings of the others, on the
            building's plan where there is one. The transmitter is then assessed at the spots where it was heard, against
            the levels that half and four fifths of the others' readings reach. The table counts how often the surveyed
            share lay inside `shareBand`, which is meant to hold 90 %. The split of the scatter between the transmitter
            and the place was chosen on these same surveys, so this is not a blind test of it.

            | building | assessments | the band holds | its mean width, in points |
            | --- | --- | --- | --- |
            {string.Join('\n', sites.Select(site => Row(site.Name, site.Trials)))}
            {Row("all", sites.SelectMany(site => site.Trials))}

            """;
    }

    private static IEnumerable<BandSite> Sites(string folder) =>
        [
            new(
                "auckland-1880-floors",
                "Auckland, floors",
                MethodContest.Tower(Path.Combine(folder, "auckland-1880-floors", "walls.csv")),
                Repeats: 6
            ),
            new("sod-hcxy-wifi", "HCXY", PlanIn(Path.Combine(folder, "sod-hcxy-wifi", "plan.json")), Repeats: 1),
            new("ble-2400-open-office", "Bluetooth office", new Plan { Floors = [new()] }, Repeats: 4),
        ];

    private static Plan PlanIn(string file) => PlanImporter.Import(UserFile.Load(file)).Plan;

    private static List<(bool Holds, double Width)> Trials(string folder, BandSite site)
    {
        var file = UserFile.Load(Path.Combine(folder, site.Folder, "links.csv"));
        var survey = SurveyFile.Read(file, new TableOptions { EirpDbm = 0 }).Survey;
        var heard = survey.Readings.Where(reading => !reading.IsUnheard).ToList();
        var scene = new Scene(site.Plan);
        var random = new Random(1);
        var trials = new List<(bool, double)>();
        foreach (var own in heard.GroupBy(reading => reading.Link.TxId).Where(own => own.Count() >= FewestSpots))
        {
            var others = heard.Where(reading => reading.Link.TxId != own.Key).ToArray();
            var lossesDb = others.Select(reading => reading.LossDb).Order().ToList();
            for (var repeat = 0; repeat < site.Repeats; repeat++)
            {
                random.Shuffle(others);
                var model = new SurveyAnalyser()
                    .Calibrate(survey with { Readings = others[..Readings] }, setup: new() { Plan = site.Plan })
                    .Model;
                var request = RequestFor([.. own], scene) with { CustomModel = model };
                foreach (var limitDb in LimitShares.Select(share => lossesDb[(int)(share * lossesDb.Count)]))
                {
                    var band = Planner
                        .Default.Assess(request with { Requirement = new() { PrimaryDbm = -limitDb } })
                        .ShareBand!;
                    var surveyed = Math.Round(own.Average(reading => reading.LossDb <= limitDb ? 1 : 0), 4);
                    trials.Add((surveyed >= band.Lower && surveyed <= band.Upper, band.Upper - band.Lower));
                }
            }
        }

        return trials;
    }

    private static AssessmentRequest RequestFor(Reading[] readings, Scene scene)
    {
        Receiver At(Position point)
        {
            var level = scene.LevelAt(Vertex.Snap(point.Z));
            return new()
            {
                X = point.X,
                Y = point.Y,
                Level = level,
                HeightM = point.Z - scene.ElevationM(level),
            };
        }

        var link = readings[0].Link;
        var from = At(link.TxPosition!);
        var radio = new Transmitter
        {
            X = from.X,
            Y = from.Y,
            Level = from.Level!.Value,
            HeightM = from.HeightM!.Value,
            FrequencyMhz = link.FrequencyMhz!.Value,
            PowerDbm = 0,
        };
        return new()
        {
            Plan = scene.Plan,
            Transmitters = [radio],
            Receivers = [.. readings.Select(reading => At(reading.Link.RxPosition!))],
        };
    }

    private sealed record BandSite(string Folder, string Name, Plan Plan, int Repeats);
}
