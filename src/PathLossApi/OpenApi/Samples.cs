namespace PathLossApi.OpenApi;

/// <summary>The small plan and the made-up surveys that several operations' examples share.</summary>
internal static class Samples
{
    public const string Plan = """
        { "formatVersion": 1,
          "materials": { "lab-wall": { "lossDb": 7 }, "core": { "base": "concrete", "thicknessM": 0.3 } },
          "floors": [{ "level": 0, "heightM": 3, "slab": "concrete", "walls": [
            { "from": [5, 0], "to": [5, 7], "material": "lab-wall" },
            { "from": [12, 3], "to": [12, 10], "material": "core" },
            { "from": [0, 0], "to": [20, 0], "material": "brick" },
            { "from": [0, 10], "to": [20, 10], "material": "glass" }] }] }
        """;

    public const string Transmitter =
        """{ "id": "ap-1", "x": 2, "y": 5, "level": 0, "heightM": 2.5, "frequencyMhz": 2437, "powerDbm": 20 }""";

    public static readonly Example ListedSurvey = new(
        "A made-up walk on a plan, with one place where nothing was heard",
        $$"""
        { "plan": {{Plan}},
          "transmitters": [{{Transmitter}}],
          "readings": [
            { "link": { "txId": "ap-1", "rxPosition": { "x": 3, "y": 8 } }, "rssiDbm": -33 },
            { "link": { "txId": "ap-1", "rxPosition": { "x": 4, "y": 1 } }, "rssiDbm": -36 },
            { "link": { "txId": "ap-1", "rxPosition": { "x": 7, "y": 4 } }, "rssiDbm": -44 },
            { "link": { "txId": "ap-1", "rxPosition": { "x": 9, "y": 9 } }, "rssiDbm": -49 },
            { "link": { "txId": "ap-1", "rxPosition": { "x": 11, "y": 2 } }, "rssiDbm": -50 },
            { "link": { "txId": "ap-1", "rxPosition": { "x": 14, "y": 6 } }, "rssiDbm": -72 },
            { "link": { "txId": "ap-1", "rxPosition": { "x": 17, "y": 1 } }, "rssiDbm": -58 },
            { "link": { "txId": "ap-1", "rxPosition": { "x": 19, "y": 8 } }, "unheard": true }] }
        """
    );

    public static readonly Example Survey = new(
        "Twelve made-up readings with wall counts",
        """
        distance_m,frequency_mhz,path_loss_db,walls_drywall,walls_brick
        2,2437,47,0,0
        4,2437,51,0,0
        5,2437,60,1,0
        7,2437,66,0,1
        8,2437,61,1,0
        10,2437,70,2,0
        12,2437,76,1,1
        15,2437,71,2,0
        17,2437,84,3,1
        20,2437,88,2,2
        24,2437,83,3,1
        28,2437,95,4,2
        """
    );

    public static readonly Example SpreadsheetSurvey = new(
        "Made-up readings, as a spreadsheet saves them",
        """
        Third floor walk
        Distance (ft);Freq (GHz);PL (dB);Brick walls
        10;5,2;58,5;0
        25;5,2;66,0;0
        30;5,2;77,5;1
        45;5,2;79,0;1
        60;5,2;91,5;2
        90;5,2;NP;3
        """
    );
}
