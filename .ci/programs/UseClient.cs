#:package Newtonsoft.Json@13.0.4
#:property PublishAot=false
#:property Nullable=disable

using Generated;
using Newtonsoft.Json;

using var http = new HttpClient();
var client = new Client(args[0], http);
var link = new Link { FrequencyMhz = 2400, DistanceM = 10 };

var prediction = await client.PredictAsync(new PredictionRequest { Model = "free-space", Link = link });
Expect(prediction.PathLossDb == 60.05, "60.05 dB of free space");

var cards = await client.ListModelsAsync();
Expect(cards.Any(card => card.Id == "free-space"), "free-space in the catalogue");

var office = JsonConvert.DeserializeObject<MapRequest>(File.ReadAllText(Path.Combine(args[1], "office.json")));
var map = await client.MapCoverageAsync(office);
Expect(map.PathLossDb.Count == map.Grid.Columns * map.Grid.Rows, "a loss for every cell");

using var survey = File.OpenRead(Path.Combine(args[1], "office-survey-synthetic.csv"));
var calibration = await client.CalibrateAsync(file: new FileParameter(survey, "survey.csv"), options: "{}");
var fitted = await client.PredictAsync(new PredictionRequest { CustomModel = calibration.Model, Link = link });
Expect(fitted.SigmaBasis == SigmaBasis.Calibrated, "a prediction from the calibrated model");

try
{
    link.DistanceM = -1;
    await client.PredictAsync(new PredictionRequest { Link = link });
    Expect(false, "a negative distance to be refused");
}
catch (ApiException<Problem> refusal)
{
    Expect(refusal.Result.Errors.ContainsKey("link.distanceM"), "the error to name link.distanceM");
}

static void Expect(bool holds, string what)
{
    if (!holds)
    {
        throw new InvalidOperationException($"Expected {what}.");
    }
}
