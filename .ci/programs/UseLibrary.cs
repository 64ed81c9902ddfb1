#:package PathLoss@*
#:property PublishAot=false

using System.Globalization;
using PathLoss.Descriptors;
using PathLoss.Prediction;

var prediction = Predictor.Default.Predict(
    new PredictionRequest
    {
        Model = "free-space",
        Link = new Link { FrequencyMhz = 2400, DistanceM = 10 },
    }
);
Console.WriteLine(prediction.PathLossDb.ToString("0.00", CultureInfo.InvariantCulture));
