using System.Text.RegularExpressions;
using PathLoss.Formats.Plans;
using PathLoss.Formats.Plans.Drawings;
using static PathLoss.Tests.Formats.Dxf;

namespace PathLoss.Tests.Formats;

/// <summary>What is made of a whole sheet: its layers' names, its unit, and several plans on it.</summary>
public partial class DrawingTests
{
    [Theory]
    [InlineData("Innenwaende;AUSSENWÄNDE;Wande tragend;Mauerwerk;Binnenwanden;buitenmuren")]
    [InlineData("MURS_EXT;MurExt;Cloisons;Mur coupe-feu")]
    [InlineData("Muros;TABIQUES;Paredes;Pareti;tramezzi;Väggar;Yttervegg;Seinät")]
    [InlineData("Ściany;Sciany;Stěny;Duvar;Перегородки;外墙;壁")]
    [InlineData("A-WALL;A-WALL-FULL-N;A-WALL-PRHT;A-WALL-FIRE;I-WALL;AI-WALL-MOVE")]
    [InlineData("S-COLS;A-GLAZ-CURT;x|A-WALL-E;Wall lightweight;Elevator walls")]
    public void SoundsLikeWall_WallsAsArchitectsSpellThem(string names) =>
        Assert.All(names.Split(';'), name => Assert.True(LayerNames.SoundsLikeWall(name), name));

    [Theory]
    [InlineData("Wand-Bemassung;Wandschraffur;Wandleuchten;Ansicht Wand;Wanddurchbrüche;Abbruch Waende")]
    [InlineData("Leinwand;Murs cotation;Muros cotas")]
    [InlineData("A-WALL-PATT;A-WALL-IDEN;A-WALL-HEAD;A-WALL-D;A-WALL-FULL-D;A-ELEV-WALL")]
    [InlineData("A-SECT-WALL;E-LITE-WALL;E-POWR-WALL;P-FIXT-WALL")]
    [InlineData(
        "Wall Elevation;Wall light;WALL_DIMS;Wall tiles;Wallpaper;Mural;MURAL;False ceiling;Stencil;A-GLAZ;Furniture"
    )]
    public void SoundsLikeWall_NotWhatIsOnOrAboutAWall(string names) =>
        Assert.All(names.Split(';'), name => Assert.False(LayerNames.SoundsLikeWall(name), name));

    [Fact]
    public void Import_PlansAboveAndBesideEachOther_AreNamed_AndEachCropPicksOne()
    {
        var drawing = Drawing(Box(0, 0, 10, 6) + Box(0, 9, 8, 14) + Box(13, 0, 22, 14) + Box(15, 2, 20, 5));
        var warning = Assert.Single(Read.Plan(drawing).Warnings, warning => warning.Path == "crop");
        var floors = Crop()
            .Matches(warning.Message)
            .Select(box =>
                box.Groups[1].Captures.Select(edge => double.Parse(edge.Value, CultureInfo.InvariantCulture))
            )
            .Select(crop => Read.Plan(drawing, new() { Crop = [.. crop] }))
            .ToList();
        Assert.Equal([32, 26, 62], floors.Select(floor => floor.Walls().LengthM()));
        Assert.DoesNotContain(floors.SelectMany(floor => floor.Warnings), other => other.Code == "looks-wrong");
    }

    [Fact]
    public void Import_StrayLine_DoesNotChangeTheGuessedUnit_AndIsPointedOut()
    {
        var imported = Read.Plan(Drawing(Room(2000, 1200, 20) + Line(90_000, 0, 90_100, 0), unit: 0));
        Assert.Equal(DrawingUnit.Cm, imported.Units);
        imported.Warnings.AssertSays("looks-wrong", "crop=-0.6,-0.6,20.6,12.6");
    }

    [Fact]
    public void Import_ThickWallsInTheWrongUnit_NamesEveryUnitThatGivesABuilding()
    {
        var warnings = Read.Plan(Drawing(Room(39.1, 19.1, 0.9), unit: 5)).Warnings;
        warnings.AssertSays("looks-wrong", "40 m wide with units=m");
        warnings.AssertSays("looks-wrong", "12.19 m wide with units=ft");
    }

    [Fact]
    public void Import_WallLayersOfTwoStoreys_AreWarnedOf()
    {
        var drawing = Drawing(Box(0, 0, 9, 7, "EG_Waende") + Box(0, 0, 9, 5, "1.OG_Waende"));
        Read.Plan(drawing).Warnings.AssertSays("looks-wrong", "different storeys");
        Assert.DoesNotContain(Read.Plan(drawing, new() { WallLayers = ["EG_Waende"] }).Warnings, warning =>
            warning.Code == "looks-wrong"
        );
    }

    [GeneratedRegex(@"crop=(?:(-?\d+(?:\.\d+)?),?){4}")]
    private static partial Regex Crop();
}
