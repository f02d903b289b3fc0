import { Arg, Ctx, Float, Query, Resolver } from 'type-graphql';
import { spanTension } from '../../engineering/fitting/span-tension.js';
import type { SpanTension, SpanTensionInput } from '../../engineering/fitting/span-tension.js';
import type { Context } from '../context.js';
import { Input, Optional, Output, Required } from '../decorators.js';

@Input(
  'SpanTensionInput',
  'Give weightKgPerM, or belt and widthMm; and exactly one of tensionN and frequencyHz.',
)
export class SpanTensionInputType implements SpanTensionInput {
  @Required(() => Float, 'The free length that is plucked.')
  readonly spanMm!: number;

  @Optional(() => Float, 'Or name a belt and width.')
  readonly weightKgPerM?: number | null;

  @Optional(() => String, "A belt's code, in any letter case.")
  readonly belt?: string | null;

  @Optional(() => Float, 'Of that belt.')
  readonly widthMm?: number | null;

  @Optional(() => Float, 'Gives the frequency to expect.')
  readonly tensionN?: number | null;

  @Optional(() => Float, 'As measured. Gives the tension.')
  readonly frequencyHz?: number | null;
}

@Output('SpanTension', 'A span at rest, taken as a taut string.')
export class SpanTensionType implements SpanTension {
  @Required(() => Float, 'As given.')
  readonly spanMm!: number;

  @Required(() => Float, "As given, or the belt's.")
  readonly weightKgPerM!: number;

  @Required(() => Float, 'In the span.')
  readonly tensionN!: number;

  @Required(() => Float, 'As a tension meter reads it.')
  readonly frequencyHz!: number;
}

@Resolver()
export class SpanTensionResolver {
  @Query(() => SpanTensionType, { description: 'Give the tension or the frequency, and get both.' })
  spanTension(
    @Arg('input', () => SpanTensionInputType, { description: 'The span and one figure.' })
    input: SpanTensionInputType,
    @Ctx() { catalogue }: Context,
  ): SpanTensionType {
    return spanTension(catalogue, input);
  }
}
