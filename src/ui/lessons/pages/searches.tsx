import { displayed, tex } from "../formulas";
import type { Lesson } from "../lesson";
import { determinants } from "./determinants";
import { iteration } from "./iteration";

export const searches: Lesson = {
  name: "searches",
  title: "Finding inflections, and dropping a normal",
  summary: "Two searches in simple steps: by determinants and by iteration.",
  sections: [
    {
      heading: "Inflections by determinants",
      before: (
        <>
          <p>You can find an inflection without any derivative. For each point and its two neighbours, work out</p>
          {displayed`D_i = \begin{vmatrix} x_{i-1} & y_{i-1} & 1 \\ x_i & y_i & 1 \\ x_{i+1} & y_{i+1} & 1 \end{vmatrix} .`}
          <p>
            This is twice the area of their triangle, with a sign: positive if the path turns left, negative if it turns
            right. Where the sign changes, the curve has an inflection on or beside the link that the two triangles
            share.
          </p>
        </>
      ),
      experiment: determinants,
      after: (
        <>
          <p>
            To close in on it, take new points on the curve, closer together, over that link and one more on each side.
            Find the change of sign again, and repeat until the place is known within {tex`\varepsilon`}. Move the
            slider, and see the red stretch shrink.
          </p>
          <p>The search has one blind spot: two inflections between the same samples cancel, and are missed.</p>
        </>
      ),
    },
    {
      heading: "A normal by iteration",
      before: (
        <>
          <p>
            The shortest way from a point {tex`M`} to a curve meets it at a right angle, unless it goes to an end. To
            find that foot, start anywhere on the curve. Drop a perpendicular from {tex`M`} onto the tangent, see how
            far along the tangent it lands, and go that far along the curve. With {tex`P`} the place and{" "}
            {tex`\mathbf t`} the unit tangent, repeat
          </p>
          {displayed`s \leftarrow s + (M - P)\cdot\mathbf t .`}
        </>
      ),
      experiment: iteration,
      after: (
        <>
          <p>
            Near the foot, each step multiplies the error by {tex`\kappa d`}, where {tex`d`} is how far {tex`M`} lies to
            the left of the curve. Close to the curve that is small, and a few steps are enough. More than one radius
            away, {tex`|\kappa d| > 1`} and the error grows. Newton's method allows for the bend:
          </p>
          {displayed`s \leftarrow s + \frac{(M - P)\cdot\mathbf t}{1 - \kappa d} .`}
          <p>
            Either may end at a foot that is not the nearest, for a point can have several normals to one curve. The
            editor therefore searches the whole curve first.
          </p>
        </>
      ),
    },
  ],
};
