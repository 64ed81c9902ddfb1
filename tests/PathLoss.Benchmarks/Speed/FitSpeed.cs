using System.Text;
using PathLoss.Formats.Surveys;
using PathLoss.Surveys;

namespace PathLoss.Benchmarks.Speed;

/// <summary>Calibration from the bytes of a made-up CSV, cross-validation included.</summary>
internal static class FitSpeed
{
    public static IEnumerable<Figure> Measure()
    {
        var tenth = Seconds(10_000);
        var whole = Seconds(100_000);
        yield return new("reading and fitting 100,000 rows", $"{whole:0.00} s", "about 1 s", whole < 1.5);
        yield return new("the same beside 10,000 rows", $"{whole / tenth:0.0} ×", "about 10 ×", whole < 15 * tenth);
    }

    private static double Seconds(int rows)
    {
        var file = Csv(rows);
        var options = new TableOptions { FrequencyMhz = 2400 };
        return Timing.Seconds(() => new SurveyAnalyser().Calibrate(SurveyFile.Read(file, options).Survey));
    }

    private static UserFile Csv(int rows)
    {
        var random = new Random(1);
        string Row(int i)
        {
            var x = 1 + (60 * random.NextDouble());
            var y = 40 * random.NextDouble();
            var lossDb = 40 + (25 * Math.Log10(double.Hypot(x, y))) + (5 * (i % 3)) + (3 * (i % 7)) + (14 * (i % 2));
            var scatterDb = (5 * Math.Sin(x / 3)) + (8 * random.NextDouble());
            return $"{double.Hypot(x, y):0.00},{lossDb + scatterDb:0.0},{i % 3},{i % 7},{i % 2},ap,{x:0.00},{y:0.00}\n";
        }

        const string Header = "distance_m,path_loss_db,walls_brick,walls_drywall,floors,tx_id,rx_x,rx_y\n";
        return new UserFile(Encoding.UTF8.GetBytes(Header + string.Concat(Enumerable.Range(0, rows).Select(Row))));
    }
}
