using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>A prediction request with no model. A `customModel` joins the comparison.</summary>
public sealed record ComparisonRequest : PredictionRequest
{
    internal override PredictionRequest AsPrediction(List<InputFault> faults)
    {
        if (Model is not null)
        {
            faults.Add(new InputFault("model", "A comparison is of every model: leave this out."));
        }

        if (Preset is not null)
        {
            faults.Add(new InputFault("preset", "The descriptors choose each model's preset: leave this out."));
        }

        return this with
        {
            Model = null,
            Preset = null,
        };
    }
}
