using PathLoss.Formats.Plans;
using SkiaSharp;

namespace PathLoss.Tests.Formats.Pictures;

/// <summary>A damaged file is read or refused, and never raises anything else.</summary>
public class MutationTests
{
    [Theory]
    [InlineData(SKEncodedImageFormat.Png)]
    [InlineData(SKEncodedImageFormat.Jpeg)]
    public void Import_MutatedPicture_IsReadOrRefused(SKEncodedImageFormat format) =>
        AssertSurvives(Sheets.Picture(new(160, 120), format, new(9, 9, 150, 14), new(9, 9, 14, 99)), count: 24);

    [Fact]
    public void Import_MutatedPdf_IsReadOrRefused()
    {
        var file = Sheets.Page(
            "q 0 0 m 900 0 l 0 9 l W n 0.5 g 2 0 0 1 5 0 cm /A Do Q 1 5 m 9 1 99 9 900 5 c S",
            "/MediaBox [0 0 900 9] /Rotate 180 /Resources << /XObject << /A 5 0 R >> >>",
            Sheets.Stream("/Subtype /Form /BBox [0 0 400 9]", "1 1 300 4 re B")
        );
        AssertSurvives(file, count: 50);
    }

    [Theory]
    [InlineData("plans/pdf/visio-offices/plan.pdf")]
    [InlineData("plans/images/rmf-hotel-1/plan.png")]
    public void Import_MutatedSample_IsReadOrRefused(string name) =>
        AssertSurvives(File.ReadAllBytes(Samples.Need(name)), count: 3);

    private static void AssertSurvives(byte[] whole, int count)
    {
        var random = new Random(whole.Length);
        var refused = 0;
        for (var i = 0; i < count; i++)
        {
            var file = i % 4 == 0 ? whole[..random.Next(whole.Length / 2)] : [.. whole];
            for (var changes = random.Next(1, 4); changes > 0 && file.Length > 0; changes--)
            {
                file[random.Next(file.Length)] = (byte)(i % 2 == 0 ? random.Next(256) : '0' + random.Next(10));
            }

            try
            {
                Assert.NotNull(Sheets.Import(file, new ImportOptions { WidthM = 10 }).Plan.Floors.Single().Image);
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 1, count);
    }
}
