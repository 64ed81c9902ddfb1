using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>Points along an IfcBSplineCurveWithKnots, rational or not, by de Boor's algorithm.</summary>
internal static class BSpline
{
    private const int MaxDegree = 12;
    private const int StepsPerSpan = 12;

    public static List<Vec3> Sample(StepEntity curve, WorkBudget budget)
    {
        var degree = (int)Math.Clamp(curve[0].Number, 1, MaxDegree);
        var controls = curve[1].Items.Select(point => Placements.Vector(point)).ToList();
        budget.SpendPoints((long)controls.Count * StepsPerSpan * degree);
        var weights = curve[8].Items.Select(weight => weight.Number).ToList();
        var knots = curve[6]
            .Items.Zip(curve[5].Items)
            .SelectMany(knot =>
                Enumerable.Repeat(knot.First.Number, (int)Math.Clamp(knot.Second.Number, 0, degree + 1))
            )
            .ToList();
        if (knots.Count != controls.Count + degree + 1)
        {
            throw new UnreadableException("a spline whose knots do not fit its points");
        }

        return
        [
            .. from span in Enumerable.Range(degree, Math.Max(controls.Count - degree, 0))
            where knots[span + 1] > knots[span]
            from step in Enumerable.Range(0, StepsPerSpan + 1)
            select At(span, double.Lerp(knots[span], knots[span + 1], (double)step / StepsPerSpan)),
        ];

        Vec3 At(int span, double parameter)
        {
            var first = span - degree;
            var weight = Enumerable.Range(first, degree + 1).Select(i => i < weights.Count ? weights[i] : 1).ToArray();
            var point = weight.Select((w, i) => controls[first + i] * w).ToArray();
            for (var round = 1; round <= degree; round++)
            {
                for (var i = degree; i >= round; i--)
                {
                    var share = (parameter - knots[first + i]) / (knots[span + 1 + i - round] - knots[first + i]);
                    point[i] = (point[i - 1] * (1 - share)) + (point[i] * share);
                    weight[i] = double.Lerp(weight[i - 1], weight[i], share);
                }
            }

            return point[degree] * (1 / weight[degree]);
        }
    }
}
