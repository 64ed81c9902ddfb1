using System.Runtime.InteropServices;

namespace PathLoss.Prediction;

/// <summary>Counts of many answers by model, and of their warnings by code. One thread at a time.</summary>
public sealed class Tally
{
    private readonly Dictionary<string, int> models = [];
    private readonly Dictionary<string, int> codes = [];

    /// <summary>The number of answers from each model.</summary>
    public IReadOnlyDictionary<string, int> Models => models;

    /// <summary>The number of warnings with each code.</summary>
    public IReadOnlyDictionary<string, int> Codes => codes;

    /// <summary>Counts one answer.</summary>
    public void Add(LossPrediction prediction)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(models, prediction.Model, out _)++;
        for (var i = 0; i < prediction.Warnings.Count; i++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(codes, prediction.Warnings[i].Code, out _)++;
        }
    }
}
