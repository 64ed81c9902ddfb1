using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Models;

/// <summary>Every row of the reference files, to 0.001 dB.</summary>
public class ReferenceTests
{
    private const double ToleranceDb = 0.001;

    [Theory]
    [InlineData("free-space", "free-space")]
    [InlineData("itu-p1238-floors", "itu-p1238-floors")]
    [InlineData("ieee-tgax", "ieee-tgax")]
    [InlineData("3gpp-inh", "3gpp-inh")]
    [InlineData("3gpp-uma", "3gpp-uma")]
    [InlineData("3gpp-umi", "3gpp-umi")]
    [InlineData("okumura-hata", "okumura-hata")]
    [InlineData("okumura-hata-open", "okumura-hata")]
    [InlineData("cost231-hata", "cost231-hata")]
    [InlineData("cost231-hata-metropolitan", "cost231-hata")]
    public void PathLoss_MatchesEveryRow(string file, string model)
    {
        foreach (var row in Reference.Rows(file))
        {
            double? Number(string column) => row.Text(column) is null ? null : row[column];
            var link = new Link
            {
                FrequencyMhz = row["frequency_mhz"],
                DistanceM = row["distance_m"],
                TxHeightM = Number("tx_height_m"),
                RxHeightM = Number("rx_height_m"),
                FloorsCrossed = (int?)Number("floors"),
                LineOfSight = row.Text("line_of_sight") is { } seen ? bool.Parse(seen) : null,
                Walls = Number("walls") is { } count ? [new() { Material = "brick", Count = (int)count }] : null,
            };
            var request = new PredictionRequest
            {
                Model = model,
                Preset = PresetOf(model, row),
                Link = link,
            };
            Assert.Equal(row["path_loss_db"], Predictor.Default.Predict(request).PathLossDb, ToleranceDb);
        }
    }

    [Theory]
    [InlineData("itu-p2109")]
    [InlineData("itu-p2109-grid")]
    public void EntryLoss_MatchesEveryRow(string file)
    {
        foreach (var row in Reference.Rows(file))
        {
            var link = new Link
            {
                FrequencyMhz = row["frequency_mhz"],
                ElevationDeg = row["elevation_deg"],
                OutdoorLossDb = 0,
            };
            var model = Predictor.Default.Prepare(
                new()
                {
                    Model = "itu-p2109",
                    Preset = row.Text("construction"),
                    Link = link,
                }
            );
            var lossDb = model.Explain(link, null).Loss.QuantileDb(row["probability_percent"] / 100);
            Assert.Equal(row["entry_loss_db"], lossDb, ToleranceDb);
        }
    }

    [Fact]
    public void Slab_MatchesEveryRow()
    {
        foreach (var row in Reference.Rows("itu-p2040-slab"))
        {
            var constants = MaterialCatalogue.Find(row.Text("material"))!.Electrical;
            var slab = new Slab(constants, row["thickness_m"], row["frequency_mhz"]);
            foreach (var (name, polarisation) in new[] { "te", "tm" }.Zip(Enum.GetValues<Polarisation>()))
            {
                var (passed, reflected) = slab.Coefficients(double.CosPi(row["incidence_deg"] / 180), polarisation);
                Assert.Equal(row[$"transmission_loss_{name}_db"], -20 * Log(passed.Magnitude), ToleranceDb);
                Assert.Equal(row[$"reflection_loss_{name}_db"], -20 * Log(reflected.Magnitude), ToleranceDb);
            }
        }
    }

    private static string? PresetOf(string model, Reference row) =>
        (model, row.Text("environment"), row.Text("city_size")) switch
        {
            ("okumura-hata", "urban", "large") => "large-city",
            ("okumura-hata", var environment, _) => environment,
            ("cost231-hata", _, var size) => size == "large" ? "metropolitan" : "medium-city",
            _ => row.Text("preset") ?? row.Text("building_type"),
        };
}
