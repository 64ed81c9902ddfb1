using System.Text;
using CsCheck;
using PathLoss.Text;

namespace PathLoss.Tests.Formats;

public class DecimalTextTests
{
    [Fact]
    public void Text_IsWhatTheFrameworkWrites() =>
        Gen.Select(Gen.OneOf(Gen.Long[-2000, 2000], Gen.Long[-99_999_999_999, 99_999_999_999]), Gen.Int[0, 4])
            .Sample(
                (scaled, decimals) =>
                {
                    var expected = (scaled / (decimal)Math.Pow(10, decimals)).ToString(
                        "0.####",
                        CultureInfo.InvariantCulture
                    );
                    Assert.Equal(
                        expected,
                        Encoding.UTF8.GetString(DecimalText.Of(scaled, decimals, new byte[DecimalText.MaxLength]))
                    );
                },
                seed: "000000000001",
                iter: 2000,
                threads: 1
            );
}
