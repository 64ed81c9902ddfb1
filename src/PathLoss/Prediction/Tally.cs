using System.Runtime.InteropServices;

namespace PathLoss.Prediction;

/// <summary>Counts of many answers by model, and of their warnings by code. One thread at a time.</summary>
internal sealed class Tally
{
    public Dictionary<string, int> Models { get; } = [];

    public Dictionary<string, int> Codes { get; } = [];

    public void Add(LossPrediction prediction)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(Models, prediction.Model, out _)++;
        for (var i = 0; i < prediction.Warnings.Count; i++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Codes, prediction.Warnings[i].Code, out _)++;
        }
    }
}
