#:package PathLoss.Formats@*
#:property PublishAot=false

// Predicts, draws and imports with the packed libraries, then prints the imported project.
using PathLoss.Descriptors;
using PathLoss.Formats.Files;
using PathLoss.Formats.Images;
using PathLoss.Formats.Plans;
using PathLoss.Prediction;

var link = new Link { FrequencyMhz = 2400, DistanceM = 10 };
var lossDb = Predictor.Default.Predict(new() { Model = "free-space", Link = link }).PathLossDb;
if (Math.Abs(lossDb - 60.05) > 0.005)
{
    throw new InvalidOperationException($"10 m of free space came to {lossDb} dB.");
}

// Drawing needs the native library that the package must bring.
if (!ComparisonPlot.Draw(Predictor.Default, new() { Link = link }).Contains("<svg"))
{
    throw new InvalidOperationException("The plot is not SVG.");
}

Console.WriteLine(PlanImporter.Import(UserFile.Load(args[0])).ToJson());
