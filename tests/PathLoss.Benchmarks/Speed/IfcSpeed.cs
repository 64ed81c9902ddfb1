using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace PathLoss.Benchmarks.Speed;

/// <summary>The IFC reader: how well it agrees with IfcOpenShell, and what a large model costs the service.</summary>
internal static partial class IfcSpeed
{
    private const int LargeBytes = 50_000_000;

    public static IEnumerable<Figure> Measure()
    {
        var samples = Path.Combine(SampleFiles.Folder, "plans", "ifc");
        foreach (var folder in Directory.GetDirectories(samples).Order())
        {
            var scores = IfcTruth.Score(folder);
            var precision = scores.Min(score => score.Precision);
            var recall = scores.Min(score => score.Recall);
            yield return new(
                $"IFC `{Path.GetFileName(folder)}`, the worst storey's precision and recall",
                $"{precision:0.000} and {recall:0.000}",
                "≥ 0.98",
                Math.Min(precision, recall) >= 0.98
            );
        }

        foreach (var name in new[] { "digital-hub", "duplex", "lantern-freecad" })
        {
            yield return Large(name, SideBySide(Text(IfcTruth.ModelIn(Path.Combine(samples, name)))));
        }
    }

    private static Figure Large(string name, byte[] model)
    {
        using var service = new Server("PathLossApi.dll");
        using var request = new HttpRequestMessage(HttpMethod.Post, "/v1/plans/import");
        request.Content = new ByteArrayContent(model);
        var seconds = Timing.Once(() => service.Client.Send(request).EnsureSuccessStatusCode());
        var peakMb = service.PeakBytes / 1e6;
        return new(
            $"importing {model.Length / 1e6:0} MB of IFC, copies of `{name}`, on a new process",
            $"{seconds:0.0} s, at most {peakMb:0} MB",
            "≤ 10 s, ≤ 400 MB",
            seconds <= 10 && peakMb <= 400
        );
    }

    private static string Text(string path)
    {
        if (!path.EndsWith("zip", StringComparison.Ordinal))
        {
            return File.ReadAllText(path);
        }

        using var archive = ZipFile.OpenRead(path);
        using var reader = new StreamReader(archive.Entries[0].Open());
        return reader.ReadToEnd();
    }

    /// <summary>Renumbered copies of a model's data, each moved 100 m further east.</summary>
    private static byte[] SideBySide(string model)
    {
        var start = model.IndexOf("DATA;", StringComparison.Ordinal) + "DATA;".Length;
        var end = model.LastIndexOf("ENDSEC;", StringComparison.Ordinal);
        var unitsPerMetre = model.Contains(".LENGTHUNIT.,.MILLI.", StringComparison.Ordinal) ? 1000 : 1;
        var text = new StringBuilder(model[..start]);
        var data = model[start..end];
        for (long copy = 0, first = 0; text.Length < LargeBytes; copy++, first += 2_000_000)
        {
            var own = first + 1_999_990;
            var renumbered = Reference()
                .Replace(data, id => $"#{first + long.Parse(id.ValueSpan[1..], provider: null)}");
            text.Append(renumbered.Replace("IFCLOCALPLACEMENT($,", $"IFCLOCALPLACEMENT(#{own},"))
                .Append(null, $"#{own}=IFCLOCALPLACEMENT($,#{own + 1});#{own + 1}=IFCAXIS2PLACEMENT3D(#{own + 2},$,$);")
                .Append(null, $"#{own + 2}=IFCCARTESIANPOINT(({copy * 100 * unitsPerMetre}.,0.,0.));");
        }

        return Encoding.UTF8.GetBytes(text.Append(model[end..]).ToString());
    }

    [GeneratedRegex(@"#\d+")]
    private static partial Regex Reference();
}
