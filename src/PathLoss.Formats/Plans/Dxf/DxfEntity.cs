namespace PathLoss.Formats.Plans.Dxf;

/// <summary>A DXF entity: its type, layer, block name and numeric groups in order.</summary>
internal sealed class DxfEntity(string type)
{
    public string Type => type;

    public string Layer { get; set; } = "0";

    public string Name { get; set; } = "";

    public List<(int Code, double Value)> Groups { get; } = [];

    /// <summary>The vertices of an old-style polyline.</summary>
    public List<DxfEntity>? Vertices { get; set; }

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
}
