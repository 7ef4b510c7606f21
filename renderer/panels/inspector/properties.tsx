import { Dices, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { isEqual } from '#shared/document/equal.ts';
import { hasEffect, SEED_BOUNDS, type Property } from '#shared/document/schema/property.ts';
import { randomSeed } from '../../actions/effects.ts';
import { commit, edit, preview } from '../../store/editor.ts';
import { Hint, IconButton } from '../../ui/button.tsx';
import { BurstsField } from '../../ui/fields/bursts-field.tsx';
import { ChoiceField, FlagField } from '../../ui/fields/choice-field.tsx';
import { ColorField } from '../../ui/fields/color-field.tsx';
import { CurveField } from '../../ui/fields/curve-field.tsx';
import type { FieldProps } from '../../ui/fields/field.ts';
import { GradientField } from '../../ui/fields/gradient-field.tsx';
import { NumberField, RangeField, VectorField } from '../../ui/fields/number-field.tsx';
import { SliderField } from '../../ui/fields/slider-field.tsx';
import { LinesField, TextField } from '../../ui/fields/text-field.tsx';
import { KeyButton } from './key-button.tsx';
import { MorphField } from './morph-field.tsx';
import { ReferenceField } from './reference-field.tsx';
import { Section } from './section.tsx';
import { sectionsOf, type Target } from './target.ts';

interface Props {
  target: Target;
  /** What follows the rows of a section, by its title. Such a section shows even with no rows. */
  footers?: Readonly<Record<string, ReactNode>>;
}

/** A row for each property in the target's schema. Nothing here knows any property by name. */
export function Properties({ target, footers = {} }: Props) {
  const sections = sectionsOf(target);
  return [...new Set([...sections.keys(), ...Object.keys(footers)])].map((title) => (
    <Section key={title} title={title}>
      {sections.get(title)?.map(([name, property]) => (
        <PropertyRow key={name} {...{ target, name, property }} />
      ))}
      {footers[title]}
    </Section>
  ));
}

interface RowsProps {
  target: Target;
  names: readonly string[];
  /** Gives each bounded number a slider. */
  sliders?: boolean;
}

/** A row for each of the named properties that has an effect now. */
export function PropertyRows({ target, names, sliders }: RowsProps) {
  return names.map((name) => {
    const property = target.schema[name];
    if (!property || !hasEffect(property, target.active)) return null;
    return <PropertyRow key={name} {...{ target, name, property }} slider={sliders} />;
  });
}

interface RowProps {
  target: Target;
  name: string;
  property: Property;
  slider?: boolean;
}

export function PropertyRow({ target, name, property, slider }: RowProps) {
  const { label, hint, type } = property;
  const { active, original } = target;
  const isKeyed = target.keyState(name) !== 'none';
  const changed = !isKeyed && !isEqual(active[name], original ? original[name] : property.default);
  const unit = type === 'vec2' || type === 'vec3' ? property.unit : undefined;
  return (
    <div className="property" data-type={type} data-overridden={changed && original !== undefined}>
      {property.animates && target.ids.length > 0 && <KeyButton {...{ target, name, label }} />}
      <Hint text={hint}>
        <span className="property-label truncated">
          {label} {unit && <span className="field-unit">{unit}</span>}
        </span>
      </Hint>
      <div className="property-control">
        <Control {...{ target, name, property, slider }} />
      </div>
      {changed && (
        <IconButton
          icon={RotateCcw}
          label={original ? `Revert ${label} to the source file` : `Reset ${label}`}
          onClick={() => edit(`Reset ${label}`, target.reset(name))}
        />
      )}
    </div>
  );
}

export function Control({ target, name, property, slider }: RowProps) {
  const field: FieldProps<unknown> = {
    label: property.label,
    value: target.active[name],
    others: target.others.map((values) => values[name]),
    onPreview: (change) => preview(change && target.change(name, change)),
    onCommit: (change) => commit(`Change ${property.label}`, target.change(name, change)),
  };
  // The property's type says what its values are, which the compiler cannot follow.
  const typed = <Value,>(_: { default: Value }) => field as FieldProps<Value>;

  switch (property.type) {
    case 'number': {
      const { min, max } = property;
      return slider && min !== undefined && max !== undefined ? (
        <SliderField {...typed(property)} bounds={{ ...property, min, max }} />
      ) : (
        <NumberField {...typed(property)} bounds={property} />
      );
    }
    case 'vec2':
    case 'vec3':
      return <VectorField {...typed<readonly number[]>(property)} bounds={property} />;
    case 'range':
      return <RangeField {...typed<readonly number[]>(property)} bounds={property} />;
    case 'weights':
      return <MorphField {...typed(property)} names={target.morphNames ?? []} />;
    case 'color':
      return <ColorField {...typed(property)} />;
    case 'text': {
      const Field = property.multiline ? LinesField : TextField;
      return <Field {...typed(property)} placeholder={property.placeholder} />;
    }
    case 'flag':
      return <FlagField {...typed(property)} />;
    case 'curve':
      return <CurveField {...typed(property)} />;
    case 'gradient':
      return <GradientField {...typed(property)} />;
    case 'bursts':
      return <BurstsField {...typed(property)} />;
    case 'seed':
      return (
        <>
          <NumberField {...typed(property)} bounds={SEED_BOUNDS} />
          <IconButton icon={Dices} label="New seed" onClick={() => field.onCommit(randomSeed)} />
        </>
      );
    case 'choice': {
      const options = Object.entries(property.options).map(([value, label]) => ({ value, label }));
      return <ChoiceField {...typed(property)} options={options} />;
    }
    case 'reference':
      return (
        <ReferenceField
          {...typed(property)}
          property={property}
          owner={target.ids.at(-1) ?? target.asset ?? ''}
          assign={(id) => target.change(name, () => id)}
        />
      );
  }
}
