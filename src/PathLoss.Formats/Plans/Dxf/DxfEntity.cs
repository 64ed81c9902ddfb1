using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>A DXF entity: its type, layer, block name and numeric groups in order.</summary>
internal sealed class DxfEntity(string type)
{
    public string Type => type;

    public string Layer { get; set; } = "0";

    public string Name { get; set; } = "";

    /// <summary>For an insert, the handle of the dictionary that leads to its clipping boundary.</summary>
    public string? Dictionary { get; set; }

    public List<(int Code, double Value)> Groups { get; } = [];

    /// <summary>The vertices of an old-style polyline.</summary>
    public List<DxfEntity>? Vertices { get; set; }

    public bool HasFlag(int bits, int code = 70) => ((int)Get(code) & bits) != 0;

    public double Get(int code, double fallback = 0)
    {
        foreach (var group in Groups)
        {
            if (group.Code == code)
            {
                return group.Value;
            }
        }

        return fallback;
    }

    public List<double> All(int code) => [.. Groups.Where(group => group.Code == code).Select(group => group.Value)];

    /// <summary>A point's y has the code of its x plus ten.</summary>
    public Point2 Point(int xCode) => new(Get(xCode), Get(xCode + 10));

    public List<Point2> Points(int xCode) => [.. All(xCode).Zip(All(xCode + 10), (x, y) => new Point2(x, y))];

    /// <summary>The groups in runs, each of which starts with a code: one run for each vertex, say.</summary>
    public List<DxfEntity> Split(int firstCode)
    {
        var runs = new List<DxfEntity>();
        foreach (var group in Groups)
        {
            if (group.Code == firstCode)
            {
                runs.Add(new DxfEntity(type));
            }

            runs.LastOrDefault()?.Groups.Add(group);
        }

        return runs;
    }
}
