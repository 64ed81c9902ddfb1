namespace PathLoss.Tests.Formats;

/// <summary>Gains of imported antennas towards the directions that the file gives them for.</summary>
public class EkahauAntennaTests
{
    /// <summary>
    /// For a ceiling: 6 dBi straight down, 0 round the horizon and −14 up. Its vertical cut starts at the nadir.
    /// </summary>
    private const string Dome = """
        "defaultMounting": "CEILING", "hplane": {"gains": [{"angle": 0, "gain": 0}]},
        "eplane": {"alignmentAngle": 90, "gains": [
          {"angle": 0, "gain": 6}, {"angle": 90, "gain": 0}, {"angle": 180, "gain": -14}, {"angle": 270, "gain": 0}]}
        """;

    /// <summary>For a wall: 9 dBi ahead, −1 to each side, −7 up, −3 down and −16 behind.</summary>
    private const string Panel = """
        "defaultMounting": "WALL", "directional": true,
        "hplane": {"gains": [
          {"angle": 0, "gain": 9}, {"angle": 90, "gain": -1}, {"angle": 180, "gain": -16}, {"angle": 270, "gain": -1}]},
        "eplane": {"gains": [
          {"angle": 0, "gain": 9}, {"angle": 90, "gain": -7}, {"angle": 180, "gain": -16}, {"angle": 270, "gain": -3}]}
        """;

    [Fact]
    public void Import_RippledOmni_HasTheFilesGainAllRoundTheHorizon()
    {
        // Each cut reaches the peak, and neither does where they cross.
        const string Type = """
            {"id": "n", "hplane": {"gains": [{"gain": -1}, {"gain": 3}, {"gain": 1}, {"gain": -2}]},
             "eplane": {"gains": [{"gain": -1}, {"gain": -9}, {"gain": 1}, {"gain": 3}]}}
            """;
        var antenna = PlanFiles.EkahauWith(("antennaTypes", Type)).Transmitters![0].Antenna! with
        {
            AzimuthDeg = 0,
            TiltDeg = 0,
        };
        double[] gainsDbi =
        [
            antenna.GainTowards(0, 1, 0),
            antenna.GainTowards(1, 0, 0),
            antenna.GainTowards(0, -1, 0),
            antenna.GainTowards(-1, 0, 0),
        ];
        Assert.Equal([-1, 3, 1, -2], gainsDbi.Select(gainDbi => Math.Round(gainDbi, 2)));
        Assert.False(antenna.Pattern!.IsDirectional);
    }

    // Every radio points east.
    [Theory]
    [InlineData(Dome, "CEILING", 0, 0, 0, -14, 6)]
    [InlineData(Dome, "WALL", 0, 6, -14, 0, 0)]
    [InlineData(Dome, "FLOOR", 0, 0, 0, 6, -14)]
    [InlineData(Dome + ", \"defaultTiltAngle\": -180", "CEILING", 0, 0, 0, 6, -14)]
    [InlineData(Panel, "WALL", 0, 9, -16, -7, -3)]
    [InlineData(Panel, "WALL", -90, -7, -3, -16, 9)]
    [InlineData(Panel, "CEILING", 0, -7, -3, -16, 9)]
    [InlineData(Panel, "CEILING", -90, -16, 9, -3, -7)]
    [InlineData(Panel, "FLOOR", 0, -3, -7, 9, -16)]
    public void Import_MountingAndTilt_TurnBothCuts(
        string type,
        string mounting,
        int tiltDeg,
        int east,
        int west,
        int up,
        int down
    )
    {
        var radio = $$"""
            {"accessPointId": "p", "antennaTypeId": "n", "transmitPower": 9, "channel": [36],
             "antennaDirection": 90, "antennaTilt": {{tiltDeg}}, "antennaMounting": "{{mounting}}"}
            """;
        var antenna = PlanFiles
            .EkahauWith(("antennaTypes", $$"""{"id": "n", {{type}} }"""), ("simulatedRadios", radio))
            .Transmitters![0]
            .Antenna!;
        Assert.Equal(
            [east, west, up, down],
            [
                antenna.GainTowards(1, 0, 0),
                antenna.GainTowards(-1, 0, 0),
                antenna.GainTowards(0, 0, 1),
                antenna.GainTowards(0, 0, -1),
            ],
            (double a, double b) => Math.Abs(a - b) < 0.1
        );
    }
}
